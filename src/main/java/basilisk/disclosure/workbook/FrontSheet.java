package basilisk.disclosure.workbook;

import basilisk.book.Problem;
import basilisk.disclosure.Entry;
import basilisk.disclosure.Report;
import basilisk.result.Outcome;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.poi.xssf.usermodel.XSSFSheet;

/** The first sheet: what was calculated, whether all of it was, and what the other sheets are. */
final class FrontSheet {
    private static final int PROBLEMS_SHOWN = 20;

    private FrontSheet() {}

    static void write(XSSFSheet sheet, Styles styles, Report report) {
        Outcome outcome = report.outcome();
        Page page = new Page(sheet, styles, 22, 90);
        page.banner("Pillar 3 disclosure", Look.TITLE);
        alarm(page, outcome);
        section(page, "Calculation");
        pair(page, "As of", outcome.asOf().toString());
        pair(page, "Currency", outcome.currency());
        pair(page, "Rule pack", outcome.pack());
        pair(page, "Pack version", outcome.packVersion());
        pair(page, "Calculation id", outcome.id());
        Outcome.Count rows = outcome.total();
        pair(
                page,
                "Rows",
                String.format(
                        Locale.ROOT,
                        "%,d read, %,d calculated, %,d rejected",
                        rows.read(),
                        rows.calculated(),
                        rows.rejected()));
        problems(page, outcome.problems());
        section(page, "Templates");
        report.templates().forEach(template -> pair(page, template.code(), template.title()));
        section(page, "Key");
        pair(page, "–", "Zero, over the rows that were calculated.");
        page.newRow();
        page.entry(0, Entry.NONE, Look.PLAIN);
        page.text(1, "Does not apply, or the book cannot give it.", Look.PLAIN);
        pair(page, "(1,000)", "A negative amount. Amounts are shown in whole units and stored unrounded.");
        pair(page, "T", "The date of the calculation; in OR2, the latest financial year.");
    }

    /** Warnings are shown too, since some say what the ratios leave out. */
    private static void problems(Page page, List<Problem> problems) {
        if (!problems.isEmpty()) {
            section(page, "Problems");
        }
        problems.stream()
                .limit(PROBLEMS_SHOWN)
                .forEach(problem -> pair(
                        page,
                        Objects.toString(problem.id(), Objects.toString(problem.table(), "")),
                        problem.toString()));
        if (problems.size() > PROBLEMS_SHOWN) {
            pair(page, "", "... and " + (problems.size() - PROBLEMS_SHOWN) + " more");
        }
    }

    /** Says, if it is so, that the figures leave rows out. */
    static void alarm(Page page, Outcome outcome) {
        if (!outcome.isComplete()) {
            page.banner(
                    String.format(
                            Locale.ROOT,
                            "INCOMPLETE: the book has errors. Rows rejected: %,d of %,d. The figures leave them out, and totals and ratios may be withheld. Do not publish.",
                            outcome.total().rejected(),
                            outcome.total().read()),
                    Look.ALARM);
        }
    }

    private static void section(Page page, String heading) {
        page.newRow();
        page.banner(heading, Look.HEADING);
    }

    private static void pair(Page page, String name, String value) {
        page.newRow();
        page.text(0, name, Look.PLAIN);
        page.text(1, value, Look.PLAIN);
    }
}
