package basilisk.authoring.workbook;

import basilisk.rulepack.table.TableCells;
import basilisk.rulepack.table.TableColumn;
import basilisk.value.Codes;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table's header in the words of someone who does not read code. */
public final class Wording {
    /** The rows of a sheet, from 1: the stamp, those of {@link #head}, and then the table's own. */
    static final int HEADINGS_ROW = 6;

    static final int FIRST_ROW = 8;

    private static final Pattern TEST =
            Pattern.compile("([\\w.]+)\\s*(==|!=|>=|<=|>|<|not in\\b|in\\b)?\\s*\\(?(.*?)\\)?");
    private static final Pattern ABBREVIATION =
            Pattern.compile("\\b(adc|[af]?irb|ccf|ccp|cem|cva|dvp|eur|fx|hvcre|lgd|ltv|mdb|pd|pse|sme)\\b");

    private Wording() {}

    /** The rows between the stamp and the table's own. */
    static List<List<String>> head(TableCells table) {
        String source = "From " + table.file().pack() + ", " + table.file().path();
        return Stream.of(
                        List.of("Back to the index"),
                        List.of(title(table)),
                        List.of((applies(table) + " " + table.notes()).strip()),
                        List.of(source),
                        table.columns().stream()
                                .map(column -> heading(column.heading()))
                                .toList(),
                        table.columns().stream().map(Wording::hint).toList())
                .map(row -> row.stream().map(Held::clean).toList())
                .toList();
    }

    static String title(TableCells table) {
        return table.title().isBlank() ? table.file().stem() : table.title();
    }

    /** A heading such as valid_from, as Valid from. */
    public static String heading(String written) {
        if (written.matches("[a-z][a-z_]*")) {
            return Character.toUpperCase(written.charAt(0))
                    + written.substring(1).replace('_', ' ');
        }
        return written.isEmpty() ? "(no heading)" : written;
    }

    private static String hint(TableColumn column) {
        return switch (column.use()) {
            case ID -> "a unique id";
            case PRIORITY -> "highest wins";
            case CONDITION -> "when it " + comparison(column.test(), column.type() == TableColumn.Type.DATE);
            case RESULT -> "result";
            case DESCRIPTION -> "in words";
            case CITATION -> "text and paragraph";
            case CASE -> "as text";
        };
    }

    private static String comparison(String test, boolean ofDates) {
        return switch (test) {
            case "from" -> ofDates ? "is on or after" : "is at least";
            case "up to" -> ofDates ? "is on or before" : "is at most";
            case "above" -> ofDates ? "is after" : "is above";
            case "below" -> ofDates ? "is before" : "is below";
            default -> test;
        };
    }

    public static String applies(TableCells table) {
        if (table.file().holdsCases()) {
            return "Cases that the rules must get right. A row without a name goes on with the case above.";
        }
        if (table.columns().stream()
                .anyMatch(column -> column.type() == TableColumn.Type.NUMBER && column.unit() == null)) {
            return "Single numbers that the formulas use.";
        }
        return table.scope().isBlank()
                ? "Applies to everything that reaches this step."
                : Stream.of(table.scope().split("&&", -1))
                        .map(test -> test(test.strip()))
                        .collect(Collectors.joining("; ", "Applies when ", "."));
    }

    private static String test(String text) {
        Matcher parts = TEST.matcher(text);
        if (!parts.matches()) {
            return text;
        }
        String path = parts.group(1);
        String name = words(Codes.snakeCase(
                path.startsWith("options.")
                        ? path.substring("options.".length())
                        : path.substring(path.lastIndexOf('.') + 1)));
        String subject = path.startsWith("options.") ? "the option " + name : name;
        String operator = Objects.toString(parts.group(2), "==");
        String value = parts.group(3).replace("\"", "").strip();
        boolean negated = operator.equals("!=") || operator.equals("not in");
        if (value.equals("true") || value.equals("false")) {
            return "\u201c" + name + "\u201d is " + (value.equals("true") != negated);
        }
        if (value.equals("null") || value.equals("blank")) {
            return subject + (negated ? " is given" : " is not given");
        }
        String verb = switch (operator) {
            case ">=" -> " is at least ";
            case "<=" -> " is at most ";
            case ">" -> " is above ";
            case "<" -> " is below ";
            default -> negated ? " is not " : " is ";
        };
        return subject + verb + words(value).replaceFirst(",\\s*([^,]*)$", " or $1");
    }

    private static String words(String code) {
        return ABBREVIATION
                .matcher(code.replace('_', ' ').replaceAll("\\.(?!\\d)", " "))
                .replaceAll(found -> found.group().toUpperCase(Locale.ROOT));
    }

    /** The first folder of its path. */
    static String folder(TableCells table) {
        return table.file().path().replaceFirst("/.*", "");
    }

    static String area(String folder) {
        return switch (folder) {
            case "credit" -> "Credit risk: standardised approach";
            case "mitigation" -> "Credit risk mitigation";
            case "irb" -> "Credit risk: internal ratings";
            case "counterparty" -> "Counterparty credit risk";
            case "ccp" -> "Central counterparties";
            case "margin" -> "Margin for uncleared derivatives";
            case "cva" -> "CVA risk";
            case "oprisk" -> "Operational risk";
            case "leverage" -> "Leverage ratio";
            case "capital" -> "Capital, buffers and the output floor";
            case "cases" -> "Cases that test the rules";
            default -> folder;
        };
    }
}
