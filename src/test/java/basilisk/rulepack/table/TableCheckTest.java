package basilisk.rulepack.table;

import static org.assertj.core.api.Assertions.assertThat;

import basilisk.book.BadValue;
import basilisk.book.Book;
import basilisk.book.Ledger;
import basilisk.book.read.JsonBook;
import basilisk.book.read.Notation;
import basilisk.book.schema.Options;
import basilisk.calculation.Packs;
import basilisk.fact.Fact;
import basilisk.fact.Phase;
import basilisk.fact.Property;
import basilisk.fact.Setting;
import basilisk.rulepack.PackFile;
import basilisk.rulepack.RuleFiles;
import basilisk.rulepack.table.TableCheck.Finding;
import basilisk.rulepack.table.TableCheck.Kind;
import basilisk.testing.Books;
import basilisk.trace.Rule;
import basilisk.value.In;
import basilisk.value.Unit;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Holds the checker to what the real table does, on tables made at random and on those that ship. */
public class TableCheckTest {
    private static final List<Phase<?>> PHASES = List.of(new Phase<>("loans", Loan.class));
    private static final List<List<?>> RATINGS = List.of(List.of(Mark.values()));
    private static final LocalDate START = LocalDate.of(2027, 1, 1);
    private static final Setting SETTING =
            new Setting(START, "EUR", Options.parse(Map.of(), "options", new ArrayList<>()), Map.of(), Map.of());
    private static final String HEADER = """
            RuleTable Loans
            NAME,PRIORITY,CONDITION,CONDITION,CONDITION,CONDITION,CONDITION,CONDITION,ACTION,METADATA
            ,,$l : Loan(%s),,,,,,,
            ,,mark in ($param),ltv >,ltv <=,day >=,day <=,secured,$l.weight = $param;,cite
            Rule,Priority,Mark,LTV above,LTV up to,From,To,Secured,Weight,Citation
            """;

    public enum Mark {
        GOOD,
        FAIR,
        POOR
    }

    public static final class Loan extends Fact {
        public @Nullable Mark mark;
        public @In(Unit.RATIO) double ltv = 0.3;
        public LocalDate day = START;
        public boolean secured = true;
        public @In(Unit.WEIGHT) double weight = Double.NaN;

        Loan() {
            super(SETTING, null, false);
        }
    }

    @Test
    void agreesWithTheTableOnItsExamplesAndMissesNothing() throws BadValue {
        Random random = new Random(8);
        Map<Kind, Integer> seen = new EnumMap<>(Kind.class);
        int sound = 0;
        for (int round = 0; round < 150; round++) {
            PackFile file = randomTable(random);
            List<Finding> findings = TableCheck.findings(file, PHASES, RATINGS, new ArrayList<>());
            DecisionTable table = new TableFile(file, new ArrayList<>()).decisions(Loan.class);
            List<Loan> all = everyLoan();
            table.run(all);
            for (Finding finding : findings) {
                seen.merge(finding.kind(), 1, Integer::sum);
                Loan loan = example(finding);
                table.run(List.of(loan));
                int line = Objects.requireNonNullElse(finding.problem().row(), 0);
                if (finding.kind() == Kind.GAP) {
                    assertThat(reason(loan)).as(file.text()).startsWith("No row");
                } else if (finding.kind() == Kind.OVERLAP) {
                    assertThat(reason(loan))
                            .as(file.text())
                            .containsPattern("^More than one row \\(lines .*\\b" + line + "\\b");
                } else if (finding.kind() == Kind.NEVER_FIRES) {
                    assertThat(fired(all)).as(file.text()).doesNotContain(line);
                } else if (!loan.isRejected()) {
                    assertThat(fired(List.of(loan))).as(file.text()).containsExactly(line);
                }
            }
            Set<String> reasons =
                    all.stream().map(loan -> reason(loan).split(" ", 2)[0]).collect(Collectors.toSet());
            assertThat(has(findings, Kind.GAP)).as(file.text()).isEqualTo(reasons.contains("No"));
            assertThat(has(findings, Kind.OVERLAP)).as(file.text()).isEqualTo(reasons.contains("More"));
            if (!has(findings, Kind.OVERLAP)) {
                long idle = findings.stream()
                        .filter(found -> found.kind() == Kind.NEVER_FIRES)
                        .count();
                assertThat(fired(all)).as(file.text()).hasSize(table.rules().size() - (int) idle);
                sound += has(findings, Kind.GAP) ? 0 : 1;
            }
        }
        assertThat(seen).containsKeys(Kind.values());
        assertThat(sound).isPositive();
    }

    @Test
    void everyShippedRowIsMissedUnlessRowsOfLowerPriorityStandIn() {
        int missed = 0;
        for (PackFile file : RuleFiles.read(Books.RULES).all()) {
            if (!file.path().endsWith(".drl.csv") || !file.folder().contains("/")) {
                continue;
            }
            TableFile source = new TableFile(file, new ArrayList<>());
            Class<? extends Fact> fact =
                    Objects.requireNonNull(TableMeaning.factOf(source.header(), file, Packs.phases()));
            TableSpace space = new TableSpace(
                    file, source, fact, source.decisions(fact), Intent.read(file, source, fact, new ArrayList<>()));
            TableCells cells = TableCells.read(file, Packs.phases());
            for (int row = 0; row < space.rows.size(); row++) {
                List<List<String>> rest = new ArrayList<>(
                        cells.rows().stream().map(TableCells.Line::cells).toList());
                rest.remove(row);
                PackFile shorter = file(file.name(), cells.withRows(rest));
                List<Region> others = new ArrayList<>(space.regions);
                Region own = others.remove(row);
                // The notes are left out of account, so that none of them can hide the loss of a row.
                boolean isNeeded = own.caseOutside(others) != null;
                boolean found =
                        has(TableCheck.findings(shorter, Packs.phases(), List.of(), new ArrayList<>()), Kind.GAP);
                String id = space.rows.get(row).rule().id();
                // Without it, only a sovereign that has no class would be left over, and there is none.
                assertThat(found).as(id).isEqualTo(isNeeded && !id.equals("sa.basis.home_sovereign"));
                missed += found ? 1 : 0;
            }
        }
        assertThat(missed).isGreaterThan(700);
    }

    @Test
    void findsTheOneMissingBandOfTwoThousand() {
        String bands = IntStream.range(0, 2000)
                .filter(n -> n != 1500)
                .mapToObj(n -> "r%s,1,,%s%%,%s%%,,,,1,SA 1\n".formatted(n, n, n + 1))
                .collect(Collectors.joining());
        String text = HEADER.formatted("ltv > 0 && ltv <= 20") + bands;
        assertThat(TableCheck.of(file("p/loans/t.drl.csv", text.getBytes(StandardCharsets.UTF_8)), PHASES, RATINGS))
                .singleElement()
                .asString()
                .contains("LTV is 1500.5%");
    }

    private static PackFile randomTable(Random random) {
        StringBuilder text =
                new StringBuilder(HEADER.formatted(pick(random, "", "", "secured == true", "mark != poor")));
        for (int row = random.nextInt(5); row >= 0; row--) {
            text.append(String.join(
                    ",",
                    "r" + row,
                    pick(random, "1", "1", "2", "3"),
                    pick(random, "", "", "good", "\"fair, poor\"", "\"poor, blank\""),
                    pick(random, "", "", "", "0", "0.5", "80%"),
                    pick(random, "", "", "", "0", "0.5", "0.8"),
                    pick(random, "", "", "", "2027-01-02", "2027-01-03", "2027-01-05"),
                    pick(random, "", "", "", "2027-01-01", "2027-01-02", "2027-01-05"),
                    pick(random, "", "", "true", "false"),
                    pick(random, "0.2", "0.5", "1"),
                    "SA 1\n"));
        }
        text.append(pick(random, "", "rest,0,,,,,,,1,SA 1\n"));
        return file("p/loans/t.drl.csv", text.toString().getBytes(StandardCharsets.UTF_8));
    }

    /** A value at and between all the edges that a random table can have. */
    private static List<Loan> everyLoan() {
        List<Loan> loans = new ArrayList<>();
        for (int mark = 0; mark < 4; mark++) {
            for (double ltv : new double[] {0, 0.2, 0.5, 0.7, 0.8, 3, Double.NaN}) {
                for (int i = 0; i < 14; i++) {
                    Loan loan = new Loan();
                    loan.mark = mark == 3 ? null : Mark.values()[mark];
                    loan.ltv = ltv;
                    loan.day = START.plusDays(i / 2 - 1L);
                    loan.secured = i % 2 == 0;
                    loans.add(loan);
                }
            }
        }
        return loans;
    }

    private static Loan example(Finding finding) throws BadValue {
        Loan loan = new Loan();
        for (Map.Entry<String, Optional<Object>> value : finding.example().entrySet()) {
            if (value.getValue().isPresent()) {
                Property.of(Loan.class, value.getKey())
                        .set(loan, value.getValue().get());
            } else if (value.getKey().equals("ltv")) {
                loan.ltv = Double.NaN;
            }
        }
        return loan;
    }

    private static String reason(Loan loan) {
        if (!loan.isRejected()) {
            return "";
        }
        Ledger ledger = new Ledger(EMPTY);
        loan.report(ledger);
        return ledger.problems().get(0).message();
    }

    private static final Book EMPTY = empty();

    private static Book empty() {
        try {
            return JsonBook.read(new StringReader("{}"), Notation.DETECT).book();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Set<Integer> fired(List<Loan> loans) {
        return loans.stream()
                .flatMap(loan -> loan.trail().rules().stream())
                .map(Rule::line)
                .collect(Collectors.toSet());
    }

    private static boolean has(List<Finding> findings, Kind kind) {
        return findings.stream().anyMatch(finding -> finding.kind() == kind);
    }

    private static PackFile file(String name, byte[] content) {
        return Objects.requireNonNull(RuleFiles.of(Map.of(name, content)).find(name));
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
