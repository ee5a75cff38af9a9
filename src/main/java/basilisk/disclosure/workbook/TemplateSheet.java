package basilisk.disclosure.workbook;

import basilisk.disclosure.Entry;
import basilisk.disclosure.Grid;
import basilisk.disclosure.Line;
import basilisk.disclosure.Template;
import basilisk.result.Outcome;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.xssf.usermodel.XSSFSheet;

/** One template on a sheet: its title, its grids, then its notes. */
final class TemplateSheet {
    /** The row's number and its label come before the entries. */
    private static final int LABELS = 2;

    private static final int NUMBER_WIDTH = 5;
    private static final int NARROWEST_LABEL = 34;
    private static final int NARROWEST_ENTRY = 9;

    private TemplateSheet() {}

    static void write(XSSFSheet sheet, Styles styles, Template template, Outcome outcome) {
        Page page = new Page(sheet, styles, widths(template));
        page.banner(template.code() + ": " + template.title(), Look.TITLE);
        page.banner(
                "As of " + outcome.asOf() + ". Amounts in " + outcome.currency() + ". Rule pack " + outcome.pack()
                        + ".",
                Look.NOTE);
        FrontSheet.alarm(page, outcome);
        for (Grid grid : template.grids()) {
            page.newRow();
            headings(page, grid);
            if (template.grids().size() == 1) {
                page.freeze();
            }
            grid.lines().forEach(line -> line(page, line, grid.columns().size()));
        }
        page.newRow();
        template.notes().forEach(note -> page.banner(note, Look.NOTE));
    }

    private static void headings(Page page, Grid grid) {
        if (grid.lettered()) {
            page.newRow();
            for (int i = 0; i < grid.columns().size(); i++) {
                page.text(LABELS + i, Character.toString('a' + i), Look.NOTE, HorizontalAlignment.RIGHT, 0);
            }
        }
        page.newRow();
        page.text(0, "", Look.COLUMN);
        page.text(1, grid.caption(), Look.COLUMN);
        for (int i = 0; i < grid.columns().size(); i++) {
            page.text(LABELS + i, grid.columns().get(i), Look.COLUMN, HorizontalAlignment.RIGHT, 0);
        }
    }

    private static void line(Page page, Line line, int columns) {
        Look look = switch (line.rank()) {
            case HEADING -> Look.HEADING;
            case TOTAL -> Look.TOTAL;
            case ITEM, PART, DETAIL -> Look.PLAIN;
        };
        int indent = line.rank() == Line.Rank.DETAIL ? 2 : line.rank() == Line.Rank.PART ? 1 : 0;
        page.newRow();
        page.text(0, line.number(), look);
        page.text(1, line.label(), look, HorizontalAlignment.LEFT, indent);
        for (int i = 0; i < columns; i++) {
            if (look == Look.HEADING) {
                page.text(LABELS + i, "", look);
            } else {
                page.entry(LABELS + i, line.entry(i), look);
            }
        }
    }

    /** Wide enough for every number, which a spreadsheet would otherwise show as ###. */
    private static int[] widths(Template template) {
        int columns = template.grids().stream()
                .mapToInt(grid -> grid.columns().size())
                .max()
                .orElse(0);
        List<Line> lines =
                template.grids().stream().flatMap(grid -> grid.lines().stream()).toList();
        int[] widths = new int[LABELS + columns];
        widths[0] = NUMBER_WIDTH;
        int longest =
                lines.stream().mapToInt(line -> line.label().length()).max().orElse(0);
        widths[1] = Math.max(Math.min(longest + 4, columns > 5 ? 58 : 72), NARROWEST_LABEL);
        for (Grid grid : template.grids()) {
            for (int i = 0; i < grid.columns().size(); i++) {
                int width = Math.max(widths[LABELS + i], width(grid.columns().get(i)));
                for (Line line : grid.lines()) {
                    width = Math.max(width, width(line.entry(i)));
                }
                widths[LABELS + i] = width;
            }
        }
        return widths;
    }

    /** Wide enough for a heading to take about three lines, and break no word. */
    private static int width(String heading) {
        int word =
                Stream.of(heading.split(" ", -1)).mapToInt(String::length).max().orElse(0);
        return Math.max(Math.max(word, heading.length() / 3) + 4, NARROWEST_ENTRY);
    }

    /** Its digits and thousands marks, with room for brackets and bold type. */
    private static int width(Entry entry) {
        double shown = Math.abs(entry.value()) * (entry.format() == Entry.Format.PERCENT ? 1e5 : 1);
        int digits = entry.isKnown() && shown >= 1 ? (int) Math.log10(shown) + 1 : 1;
        return Math.min(digits + digits / 3 + 4, 255);
    }
}
