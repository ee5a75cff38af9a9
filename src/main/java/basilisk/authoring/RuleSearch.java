package basilisk.authoring;

import basilisk.calculation.Packs;
import basilisk.rulepack.PackFile;
import basilisk.rulepack.PackSource;
import basilisk.rulepack.table.TableCells;
import basilisk.rulepack.table.TableColumn;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds a pack's rules by words, or by a paragraph that they cite. */
public final class RuleSearch {
    private static final Pattern PARAGRAPH = Pattern.compile("([A-Za-z]{2,5}(?:2013)?) ?(\\d{1,4}(?:\\.\\d{1,4})?)");
    private static final Pattern CITED = Pattern.compile(
            "([A-Z]{2,5}(?:2013)?)|(?:footnote|table|annex|formula|in) \\d+|(\\d+(?:\\.\\d+)?)(?: to (\\d+(?:\\.\\d+)?))?");
    private static final Pattern DRL = Pattern.compile("(?s)rule \"([^\"]+)\"(.*?)\\bwhen\\b");

    /** A row of a table, or a rule in DRL. */
    public record Hit(String rule, String path, String title, String text, String citation) {}

    private RuleSearch() {}

    public static List<Hit> find(PackSource pack, String wanted) {
        Matcher paragraph = PARAGRAPH.matcher(wanted.strip());
        List<Hit> all = pack.rules().values().stream()
                .flatMap(file -> file.path().endsWith(".drl") ? rules(file) : rows(file))
                .toList();
        List<Hit> citing = paragraph.matches()
                ? all.stream()
                        .filter(hit -> cites(hit.citation(), paragraph.group(1), paragraph.group(2)))
                        .toList()
                : List.of();
        boolean isCitation = paragraph.matches()
                && all.stream()
                        .anyMatch(hit ->
                                hit.citation().startsWith(paragraph.group(1).toUpperCase(Locale.ROOT)));
        List<String> words = List.of(wanted.strip().toLowerCase(Locale.ROOT).split("[\\s_]+", -1));
        return isCitation
                ? citing
                : all.stream()
                        .filter(hit -> words.stream()
                                .allMatch(String.join(" ", hit.rule(), hit.title(), hit.text(), hit.citation())
                                        .toLowerCase(Locale.ROOT)::contains))
                        .toList();
    }

    /** Whether a citation such as "SA 18, 20 to 22; IRB 4" takes in that paragraph. */
    static boolean cites(String citation, String text, String paragraph) {
        String prefix = "";
        for (Matcher part = CITED.matcher(citation); part.find(); ) {
            prefix = Objects.toString(part.group(1), prefix);
            if (part.group(2) != null
                    && prefix.equalsIgnoreCase(text)
                    && rank(part.group(2)) <= rank(paragraph)
                    && rank(paragraph) <= rank(Objects.toString(part.group(3), part.group(2)))) {
                return true;
            }
        }
        return false;
    }

    private static double rank(String paragraph) {
        String[] parts = paragraph.split("\\.", -1);
        return Double.parseDouble(parts[0]) * 1e5 + (parts.length > 1 ? Double.parseDouble(parts[1]) : 0);
    }

    private static Stream<Hit> rows(PackFile file) {
        TableCells table = TableCells.read(file, Packs.phases());
        return table.rows().stream().map(row -> {
            StringJoiner text = new StringJoiner("; ");
            String citation = "";
            for (int i = 0; i < row.cells().size(); i++) {
                TableColumn column = table.columns().get(i);
                if (column.use() == TableColumn.Use.CITATION) {
                    citation = row.cells().get(i);
                } else if (column.use() != TableColumn.Use.ID
                        && !row.cells().get(i).isEmpty()) {
                    text.add((column.use() == TableColumn.Use.DESCRIPTION ? "" : column.heading() + ": ")
                            + table.shown(row.cells(), i));
                }
            }
            return new Hit(table.id(row), file.path(), table.title(), text.toString(), citation);
        });
    }

    private static Stream<Hit> rules(PackFile file) {
        return DRL.matcher(file.text())
                .results()
                .map(rule -> new Hit(
                        rule.group(1),
                        file.path(),
                        file.path(),
                        annotation("says", rule.group(2)).replaceAll("\\{[^}]*}", "…"),
                        annotation("cite", rule.group(2))));
    }

    private static String annotation(String name, String text) {
        Matcher found = Pattern.compile("@" + name + "\\(\"(.*)\"\\)").matcher(text);
        return found.find() ? found.group(1) : "";
    }
}
