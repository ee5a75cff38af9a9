package basilisk.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.util.ArrayList;
import java.util.List;

/** Somebody at a browser. Closing it fails the test on any console error, or request to another host. */
final class Person implements AutoCloseable {
    final Page page;

    private final BrowserContext context;
    private final List<String> faults = new ArrayList<>();

    Person(BrowserContext context, String site) {
        this.context = context;
        page = context.newPage();
        page.setDefaultTimeout(Integer.getInteger("browser.patience", 120_000));
        page.onPageError(faults::add);
        page.onDialog(dialog -> {
            faults.add("a dialog: " + dialog.message());
            dialog.dismiss();
        });
        page.onConsoleMessage(message -> {
            // A form that comes back with its faults has the status 422, which Chromium logs.
            if (message.type().equals("error") && !message.text().contains("status of 422")) {
                faults.add(page.url() + ": " + message.text());
            }
        });
        context.onRequest(request -> {
            if (!request.url().startsWith(site + "/") && !request.url().startsWith("data:")) {
                faults.add("a request to " + request.url());
            }
        });
    }

    Person signIn(String name, String password) {
        page.navigate("/");
        field("Name").fill(name);
        field("Password").fill(password);
        press("Sign in");
        return this;
    }

    Locator field(String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
    }

    Locator named(String name) {
        return page.locator("[name='" + name + "']");
    }

    void press(String button) {
        click(AriaRole.BUTTON, button);
    }

    void follow(String link) {
        click(AriaRole.LINK, link);
    }

    private void click(AriaRole role, String name) {
        page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true))
                .first()
                .click();
        page.waitForLoadState();
    }

    String text() {
        return page.locator("main").innerText();
    }

    /** The cells of the first row of a listing that holds this text. */
    List<String> row(String listing, String text) {
        Locator row = page.locator("[role=region][aria-label='" + listing + "'] tbody tr")
                .filter(new Locator.FilterOptions().setHasText(text))
                .first();
        row.waitFor();
        return row.locator("td, th").allInnerTexts();
    }

    /** What keeps this page from being usable: a sideways scroll, or a breach of WCAG AA, such as of labels or contrast. */
    List<String> barriers() {
        List<String> found = new ArrayList<>();
        if ((Boolean) page.evaluate("document.documentElement.scrollWidth > innerWidth")) {
            found.add(page.url() + " scrolls sideways");
        }
        new AxeBuilder(page)
                .withTags(List.of("wcag2a", "wcag2aa"))
                .setLegacyMode(true)
                .analyze()
                .getViolations()
                .forEach(rule -> found.add(page.url() + " " + rule.getId() + " "
                        + rule.getNodes().get(0).getHtml()));
        return found;
    }

    @Override
    public void close() {
        context.close();
        assertThat(faults).isEmpty();
    }
}
