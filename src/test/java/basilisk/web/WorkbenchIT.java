package basilisk.web;

import static org.assertj.core.api.Assertions.assertThat;

import basilisk.testing.Command;
import basilisk.testing.Served;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.SelectOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** Journeys through the workbench, in a real browser. The first needs a service that has calculated nothing. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class WorkbenchIT {
    private static final String PASSWORD = "a heron on the weir";
    private static final String SCRIPT = "<script>alert(\"x\")</script>'";
    private static final String BANKS = "/rules/table?pack=basel-2017&path=credit/counterparty/50-rated-banks.drl.csv";

    @TempDir
    static Path folder;

    private static Served service;
    private static Chromium chromium;

    @BeforeAll
    static void start() throws Exception {
        Command.run("users", "add", "root", "--roles", "administer", "--data", folder.resolve("data"));
        String token = Command.run("users", "token", "root", "--data", folder.resolve("data"))
                .out()
                .strip();
        service = new Served(folder, "");
        for (String account : List.of(
                "'ann', 'roles': ['calculate', 'audit', 'edit', 'approve', 'administer']",
                "'bob', 'roles': ['approve']")) {
            String body = ("{'name': " + account + ", 'password': '" + PASSWORD + "'}").replace('\'', '"');
            service.post("/v1/accounts", body, "Authorization", "Bearer " + token)
                    .ok();
        }
        chromium = new Chromium();
    }

    @AfterAll
    static void stop() {
        service.close();
        chromium.close();
    }

    private static Person as(String name) {
        return chromium.open(service.url()).signIn(name, PASSWORD);
    }

    /** The address of the calculation of these rows. */
    private static String upload(Person person, String asOf, String... rows) throws Exception {
        String tape = "exposure_id,counterparty_id,counterparty_type,rating,drawn\n" + String.join("\n", rows);
        person.page.navigate("/");
        person.field("Book").setInputFiles(Files.writeString(folder.resolve("exposures.csv"), tape));
        person.field("As of").fill(asOf);
        person.press("Calculate");
        person.page.waitForURL("**/calculations/*");
        return person.page.url();
    }

    private static String id(String address) {
        return address.substring(address.lastIndexOf('/') + 1);
    }

    @Test
    @Order(1)
    void everyPageOfTheExampleBankIsUsableAt1024Pixels() {
        try (Person ann = as("ann")) {
            List<String> barriers = new ArrayList<>(ann.barriers());
            ann.press("Calculate the example bank");
            ann.page.waitForURL("**/calculations/*");
            List<String> pages = new ArrayList<>(List.of(BANKS, BANKS.replace("table?", "edit?"), "/deal?kind=trade"));
            ann.page
                    .locator("nav[aria-label=Main] a, nav[aria-label='This calculation'] a")
                    .all()
                    .forEach(link -> pages.add(link.getAttribute("href")));
            pages.add(ann.page.url() + "/figures/total_rwa");
            for (String address : pages) {
                assertThat(ann.page.navigate(address).status()).as(address).isEqualTo(200);
                barriers.addAll(ann.barriers());
            }
            assertThat(barriers).isEmpty();
        }
    }

    @Test
    void aTapeLeadsToOneLoansTrace() throws Exception {
        try (Person ann = as("ann")) {
            String calculation = upload(ann, "2026-12-31", "T1,C1,bank,A,1000", "T2,C2,corporate,BBB,2000");
            ann.page.navigate(calculation + "/tables/exposures");
            ann.page.locator("thead a").getByText("RWA").first().click();
            ann.page.waitForURL("**sort=*");
            // 2,000 x 75% (SA 39) comes before 1,000 x 30% (SA 18).
            assertThat(ann.row("Exposures", "T")).contains("T2");
            ann.field("Part of an id").fill("t1");
            ann.press("Filter");
            assertThat(ann.text()).doesNotContain("T2");
            ann.follow("T1");
            assertThat(ann.page
                            .locator("[aria-label='sa.bank.rated.a'] tr.fired")
                            .innerText())
                    .contains("A+ to A-", "30%");
            assertThat(ann.text()).contains("SA 18", "300");
            assertThat(ann.barriers()).isEmpty();
        }
    }

    @Test
    void anOldCalculationIsFoundByRowAndReplayedByKeyboardAlone() throws Exception {
        try (Person ann = as("ann")) {
            String old = upload(ann, "2024-12-31", "OLD-7,C1,bank,A,1000");
            upload(ann, "2026-12-31", "NEW-8,C1,bank,A,1000");
            enter(ann, "nav[aria-label=Main] a[href='/calculations']", "");
            enter(ann, "[name=row]", "OLD-7");
            assertThat(ann.page.locator("tbody tr").count()).isEqualTo(1);
            enter(ann, "tbody a[href*='" + id(old) + "']", "");
            enter(ann, "nav a[href$='/evidence']", "");
            enter(ann, "main form button", "");
            assertThat(ann.text()).contains("Identical.");
            ann.follow("Audit");
            ann.press("Verify the chain");
            assertThat(ann.text()).contains("The chain is intact");
        }
    }

    /** Tabs to a control, types, and presses Enter. */
    private static void enter(Person person, String control, String text) {
        for (int tabs = 0; !(Boolean) person.page.evaluate("s => document.activeElement.matches(s)", control); tabs++) {
            assertThat(tabs).as("tabs to %s", control).isLessThan(100);
            person.page.keyboard().press("Tab");
        }
        person.page.keyboard().type(text);
        person.page.evaluate("window.left = true");
        person.page.keyboard().press("Enter");
        person.page.waitForFunction("() => !window.left && document.readyState === 'complete'");
    }

    @Test
    void aWeightIsEditedApprovedComparedAndRestored() throws Exception {
        try (Person ann = as("ann");
                Person bob = as("bob")) {
            String first = upload(ann, "2026-12-31", "W1,C1,bank,B,1000");
            ann.page.navigate(BANKS);
            ann.follow("Edit this table");
            Locator weight = ann.field("Risk weight of sa.bank.rated.b");
            weight.fill("heavy");
            ann.field("Reason for the change").fill(SCRIPT);
            ann.press("Save and check");
            assertThat(weight.getAttribute("aria-invalid")).isEqualTo("true");
            assertThat(weight.locator("..").innerText()).contains("heavy");
            weight.fill("120%");
            ann.press("Save and check");
            ann.page.navigate("/drafts");
            assertThat(ann.text()).contains(SCRIPT);
            ann.page.locator("[aria-label=Drafts] tbody a").first().click();
            ann.page.waitForURL("**/drafts/*");
            String draft = ann.page.url();
            assertThat(ann.text()).contains(SCRIPT, "Expected risk_weight=100%, but it is 120%");
            mendTheCase(ann);
            assertThat(ann.text()).contains("It passes every check and case.");
            ann.named("calculation").selectOption(id(first));
            ann.press("Show the impact");
            assertThat(String.join(" ", ann.row("Rows that moved", "W1"))).contains("1,000", "1,200");
            assertThat(ann.barriers()).isEmpty();
            ann.press("Submit for approval");
            assertThat(ann.text()).contains("It waits for an approver who has not edited it.");
            bob.page.navigate(draft);
            bob.press("Approve");
            assertThat(bob.text()).contains("approved by bob");

            ann.follow("Try a deal");
            ann.named("exposures.counterparty_type").selectOption("bank");
            choose(ann.named("exposures.rating"), "B");
            ann.named("exposures.drawn").fill("1000");
            ann.press("Calculate");
            assertThat(String.join(" ", ann.row("The answer", "RWA"))).contains("1,200");

            // The data add 2,000 x 100%, the rules 3,000 x 20%, and the date nothing.
            String second = upload(ann, "2027-12-31", "W1,C1,bank,B,3000");
            ann.page.navigate("/compare?first=" + id(first) + "&second=" + id(second));
            assertThat(ann.row("Figures", "Credit RWA").stream().skip(1).map(WorkbenchIT::number))
                    .containsExactly(1000.0, 2000.0, 600.0, 0.0, 3600.0, 2600.0);

            ann.page.navigate("/drafts");
            ann.press("Restore as a draft");
            ann.press("Submit for approval");
            bob.page.navigate(ann.page.url());
            bob.press("Approve");
            ann.page.navigate(BANKS);
            assertThat(ann.row("Rated banks", "B+ to B-")).contains("100%");
        }
    }

    @Test
    void aSwapIsTriedAloneAndAgainstAStoredBook() throws Exception {
        try (Person ann = as("ann")) {
            for (String base : List.of("", id(upload(ann, "2026-12-31", "S1,C1,bank,A,1000")))) {
                ann.page.navigate("/deal?kind=trade");
                choose(ann.named("trades.asset_class"), "interest_rate");
                choose(ann.named("trades.product"), "swap");
                choose(ann.named("trades.direction"), "long");
                choose(ann.named("trades.notional"), "10000000");
                choose(ann.named("trades.mtm"), "0");
                choose(ann.named("trades.residual_maturity_years"), "10");
                choose(ann.named("netting_sets.counterparty_type"), "corporate");
                choose(ann.named("base"), base);
                ann.press("Calculate");
                // SA-CCR: 1.4 x 0.5% x 10,000,000 x (1 - exp(-0.5)) / 0.05.
                assertThat(ann.text()).contains("The answer", "550,857");
            }
        }
    }

    private static double number(String cell) {
        return Double.parseDouble("0" + cell.replace('−', '-').replaceAll("[+,–\\s]", ""));
    }

    private static void choose(Locator field, String value) {
        if ((Boolean) field.evaluate("field => field.matches('select')")) {
            field.selectOption(new SelectOption().setValue(value));
        } else {
            field.fill(value);
        }
    }

    private static void mendTheCase(Person person) throws Exception {
        Path file = folder.resolve("rules.xlsx");
        person.named("pack").selectOption("basel-2017");
        person.page.waitForDownload(() -> person.press("Download the workbook")).saveAs(file);
        Path edited = folder.resolve("edited.xlsx");
        try (var in = Files.newInputStream(file);
                XSSFWorkbook workbook = new XSSFWorkbook(in);
                var out = Files.newOutputStream(edited)) {
            workbook.forEach(sheet -> {
                for (Row row : sheet) {
                    boolean found = false;
                    for (Cell cell : row) {
                        found |= cell.toString().equals("A bank rated B weighs 100%");
                        if (found && cell.toString().contains("100%")) {
                            cell.setCellValue(cell.toString().replace("100%", "120%"));
                        }
                    }
                }
            });
            workbook.write(out);
        }
        person.field("Edited workbook").setInputFiles(edited);
        person.press("Upload");
    }

    @Test
    void markupInABookShowsAsText() throws Exception {
        try (Person ann = as("ann")) {
            String quoted = "\"" + SCRIPT.replace("\"", "\"\"");
            String calculation = upload(ann, "2026-12-31", quoted + "1\"," + quoted + "2\",bank,A,1000");
            for (String table : List.of("/book", "/tables/exposures")) {
                ann.page.navigate(calculation + table);
                assertThat(ann.text()).contains(SCRIPT + "1", SCRIPT + "2");
            }
            ann.follow(SCRIPT + "1");
            assertThat(ann.text()).contains(SCRIPT + "1", SCRIPT + "2");
            assertThat(ann.page.title()).contains(SCRIPT);
            ann.follow("Calculations");
            ann.field("Row id").fill(SCRIPT + "1");
            ann.press("Search");
            assertThat(ann.field("Row id").inputValue()).isEqualTo(SCRIPT + "1");
            assertThat(ann.page.locator("tbody tr").count()).isEqualTo(1);
        }
    }

    @Test
    void anAdministratorAddsAnAccountAndRevokesItsToken() throws Exception {
        try (Person ann = as("ann")) {
            ann.follow("Accounts");
            ann.field("Name").fill("desk");
            ann.page.locator("fieldset [value=calculate]").check();
            ann.press("Add");
            ann.page.locator("select[name=name]").selectOption("desk");
            ann.field("What it is for").fill(SCRIPT);
            ann.press("Issue a token");
            String token =
                    "Bearer " + ann.page.locator("[role=status]").innerText().replaceAll("(?s).*(bsk_[\\w-]+).*", "$1");
            service.get("/v1/jobs", "Authorization", token).ok();
            ann.page
                    .locator("tr")
                    .filter(new Locator.FilterOptions().setHasText(SCRIPT))
                    .locator("button")
                    .click();
            ann.page.getByText("Revoked").first().waitFor();
            assertThat(service.get("/v1/jobs", "Authorization", token).status()).isEqualTo(401);
        }
    }
}
