package basilisk.book.read;

import basilisk.book.Column;
import basilisk.book.NumberType;
import basilisk.book.Refusal;
import basilisk.book.Table;
import basilisk.book.schema.Counterparties;
import basilisk.book.schema.Exposures;
import basilisk.value.Codes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A map for a person to finish. Only what is sure takes effect; the rest stands in comments. */
public final class MapDraft {
    private static final String CHOOSE = "CHOOSE";
    private static final int SHOWN = 3;
    private static final Pattern BARE = Pattern.compile("(?i)(?!(null|true|false|yes|no|on|off|y|n)$)[a-z]\\w*");

    private final Tape tape;
    private final Table table;
    private final List<String> lines = new ArrayList<>();

    /** Our columns, sure or in doubt, and the field of each. */
    private final Map<Column<?>, Tape.Field> found = new LinkedHashMap<>();

    private MapDraft(Tape tape, Table table) {
        this.tape = tape;
        this.table = table;
    }

    /** Drafts a map for a CSV file, a folder of them or a workbook; {@code table} settles what a single one is. */
    public static String of(Path book, @Nullable Table table) throws IOException {
        Map<String, Tape> tapes = Tape.each(book);
        if (tapes.isEmpty()) {
            throw new Refusal(book + " shows no table to map. Give a CSV file, a folder of them or an XLSX workbook,"
                    + " with headings above the rows. JSON and CRIF need no map; unpack a zip first.");
        }
        if (table != null && tapes.size() > 1) {
            throw new Refusal("--table is for one file or sheet, and " + book + " has " + tapes.size()
                    + ". Leave it out, and correct the tables in the draft.");
        }
        List<String> text = new ArrayList<>();
        text.add("# A draft. Check each line, and take the # from those in doubt that are right.");
        if (tapes.size() > 1) {
            text.add("tables:");
        }
        tapes.forEach((name, tape) -> {
            List<String> entry = new MapDraft(tape, table == null ? Suggestions.table(tape) : table).write();
            if (tapes.size() == 1) {
                text.addAll(entry);
            } else {
                text.add("  - " + (Files.isDirectory(book) ? "file: " : "sheet: ") + scalar(name));
                entry.forEach(line -> text.add("    " + line));
            }
        });
        return String.join("\n", text) + "\n";
    }

    private List<String> write() {
        lines.add("table: " + table + (table.name().equals(tape.table()) ? "" : "  # a guess"));
        lines.add("columns:");
        List<Tape.Field> left = new ArrayList<>(tape.fields());
        Suggestions.of(tape, table).columns().forEach((ours, theirs) -> {
            Tape.Field field = left.stream()
                    .filter(candidate -> candidate.heading().equals(theirs))
                    .findFirst()
                    .orElseThrow();
            left.remove(field);
            found.put(Objects.requireNonNull(table.column(ours)), field);
            lines.add("  " + ours + ": " + scalar(theirs));
        });
        List<String> unmatched = new ArrayList<>();
        for (Tape.Field field : left) {
            Column<?> column = hint(field);
            if (column == null) {
                unmatched.add("  #   " + scalar(field.heading()) + " (" + examples(field) + ")");
            } else {
                found.putIfAbsent(column, field);
                lines.add("  # " + column + ": " + scalar(field.heading()) + "  # in doubt (" + examples(field) + ")");
            }
        }
        if (!unmatched.isEmpty()) {
            lines.add("  # Not matched, and so ignored:");
            lines.addAll(unmatched);
        }
        section("values", found.keySet().stream().flatMap(this::translations));
        section("scale", found.keySet().stream().filter(this::exceedsRates).map(column -> column + ": percent"));
        section("constants", needed().map(column -> column + ": " + CHOOSE + "  # needed: " + takes(column)));
        return lines;
    }

    private @Nullable Column<?> hint(Tape.Field field) {
        String heading = Codes.normalise(field.heading()).replace("_", "");
        String name = switch (heading) {
            case "ltv", "currentltv", "loantovalue" -> LoanToValue.OWN.name();
            case "cltv", "combinedltv" -> LoanToValue.COMBINED.name();
            default -> Suggestions.hint(field, table).orElse(heading);
        };
        return LoanToValue.orColumnOf(table, name);
    }

    private void section(String key, Stream<String> entries) {
        List<String> commented = entries.map(entry -> "  # " + entry).toList();
        if (!commented.isEmpty()) {
            lines.add(key + ":");
            lines.addAll(commented);
        }
    }

    private Stream<String> translations(Column<?> column) {
        Tape.Field field = Objects.requireNonNull(found.get(column));
        String foreign = field.values().stream()
                .filter(value -> !CellText.isBlank(value) && !Suggestions.reads(column, value))
                .map(value -> scalar(value) + ": " + CHOOSE)
                .collect(Collectors.joining(", "));
        return foreign.isEmpty() || Suggestions.codes(column).isEmpty() || !field.few()
                ? Stream.empty()
                : Stream.of(column + ": {" + foreign + "}  # " + takes(column));
    }

    private boolean exceedsRates(Column<?> column) {
        return column.type() instanceof NumberType type
                && type.unit().isPercentage()
                && Objects.requireNonNull(found.get(column)).values().stream()
                        .map(value -> value.replace(',', '.'))
                        .anyMatch(value -> NumberType.isSimple(value) && Double.parseDouble(value) > type.most());
    }

    private Stream<Column<?>> needed() {
        List<Column<?>> needed = new ArrayList<>(table.requiredColumns());
        needed.removeIf(column -> column.equals(table.idColumn()));
        if (table.equals(Exposures.TABLE) && !found.containsKey(Counterparties.ID)) {
            needed.add(Counterparties.TYPE);
        }
        if (Stream.of(Exposures.PROPERTY_VALUE, LoanToValue.OWN, LoanToValue.COMBINED)
                .anyMatch(found::containsKey)) {
            needed.add(Exposures.PROPERTY_TYPE);
        }
        return needed.stream().filter(column -> !found.containsKey(column));
    }

    private static String takes(Column<?> column) {
        return column.type().describe();
    }

    private static String examples(Tape.Field field) {
        String shown = field.values().stream()
                .limit(SHOWN)
                .map(value -> escaped(value.length() > 20 ? value.substring(0, 20) + "..." : value))
                .collect(Collectors.joining(", "));
        return shown.isEmpty() ? "blank" : shown + (field.values().size() > SHOWN ? ", ..." : "");
    }

    /** The user's text as one YAML value on one line, so that it is as safe in a comment as out of it. */
    private static String scalar(String text) {
        return BARE.matcher(text).matches()
                ? text
                : '"' + escaped(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
    }

    private static String escaped(String text) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean safe = (c >= ' ' && c <= '~') || Character.isLetterOrDigit(c);
            out.append(safe ? String.valueOf(c) : String.format(Locale.ROOT, "\\u%04x", (int) c));
        }
        return out.toString();
    }
}
