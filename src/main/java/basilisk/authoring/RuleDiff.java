package basilisk.authoring;

import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.book.schema.Options;
import basilisk.calculation.Packs;
import basilisk.rulepack.PackFile;
import basilisk.rulepack.PackSource;
import basilisk.rulepack.table.TableMeaning;
import basilisk.value.Codes;
import basilisk.value.Value;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What differs between two packs. A cell that is only spelt differently, and the order of rows, are no change.
 *
 * @param tables decision tables and parameters, then files of cases
 * @param code DRL files, and any table whose header cannot be read
 */
public record RuleDiff(List<TableChange> tables, List<CodeChange> code, List<OptionChange> options) {
    /** What became of a file or a line. */
    public enum Kind {
        ADDED,
        REMOVED,
        CHANGED;

        @JsonValue
        public String code() {
            return Codes.of(this);
        }
    }

    /**
     * One table. The rows of one that is added or removed are all listed as such.
     *
     * @param path inside the pack
     * @param header a sentence for each change of its title, scope, notes or columns
     */
    public record TableChange(
            String path,
            String title,
            Kind kind,
            boolean cases,
            List<String> header,
            List<RowChange> added,
            List<RowChange> removed,
            List<CellChange> cells) {}

    /** A row that only one side has. */
    public record RowChange(String rule, String sentence) {}

    /**
     * One cell, as people read it; empty if it is.
     *
     * @param decides false for a description, a citation or a cell of a case
     */
    public record CellChange(
            String path,
            String title,
            String rule,
            String column,
            String before,
            String after,
            boolean decides,
            String sentence) {}

    /** One file. {@code rules} are the ids of those that may now act otherwise, so not those only reworded. */
    public record CodeChange(String path, Kind kind, List<String> rules, List<LineChange> lines, String sentence) {}

    /** A line, with its number in the file that has it. */
    public record LineChange(Kind kind, int line, String text) {}

    /** A default of the pack; null where the pack sets none. */
    public record OptionChange(
            String option,
            @Nullable String before,
            @Nullable String after,
            String sentence) {}

    public static RuleDiff between(PackSource before, PackSource after) {
        List<TableChange> tables = new ArrayList<>();
        List<CodeChange> code = new ArrayList<>();
        compare(before.rules(), after.rules(), tables, code);
        compare(before.cases(), after.cases(), tables, code);
        return new RuleDiff(List.copyOf(tables), List.copyOf(code), options(before.options(), after.options()));
    }

    private static void compare(
            Map<String, PackFile> before,
            Map<String, PackFile> after,
            List<TableChange> tables,
            List<CodeChange> code) {
        for (String key : keys(before, after)) {
            PackFile was = before.get(key);
            PackFile is = after.get(key);
            if (was != null && is != null && was.path().equals(is.path()) && Arrays.equals(was.bytes(), is.bytes())) {
                continue;
            }
            TableMeaning wasTable = table(was);
            TableMeaning isTable = table(is);
            TableDiff.between(wasTable, isTable).ifPresent(tables::add);
            CodeDiff.between(wasTable == null ? was : null, isTable == null ? is : null)
                    .ifPresent(code::add);
        }
    }

    /** Null for what has to be compared line by line. */
    static @Nullable TableMeaning table(@Nullable PackFile file) {
        try {
            return file == null || file.path().endsWith(".drl") ? null : new TableMeaning(file, Packs.phases());
        } catch (Refusal unreadable) {
            return null;
        }
    }

    static List<OptionChange> options(Map<String, String> before, Map<String, String> after) {
        List<OptionChange> changes = new ArrayList<>();
        for (String name : keys(before, after)) {
            String was = before.get(name);
            String is = after.get(name);
            if (!Objects.equals(was, is) && !readAlike(name, was, is)) {
                String sentence = "The option " + name + " goes from " + Objects.toString(was, "not set") + " to "
                        + Objects.toString(is, "not set") + ".";
                changes.add(new OptionChange(name, was, is, sentence));
            }
        }
        return List.copyOf(changes);
    }

    private static boolean readAlike(String name, @Nullable String was, @Nullable String is) {
        if (was == null || is == null) {
            return false;
        }
        Value read = read(name, was);
        return read != null && read.equals(read(name, is));
    }

    private static @Nullable Value read(String name, String text) {
        List<Problem> problems = new ArrayList<>();
        Options options = Options.parse(Map.of(name, text), "options", problems);
        return problems.stream().anyMatch(Problem::isError)
                ? null
                : options.applied().get(name);
    }

    private static SortedSet<String> keys(Map<String, ?> before, Map<String, ?> after) {
        SortedSet<String> keys = new TreeSet<>(before.keySet());
        keys.addAll(after.keySet());
        return keys;
    }

    public boolean changesNothing() {
        return tables.isEmpty() && code.isEmpty() && options.isEmpty();
    }

    /** All of it in words: a line for each file or option, and under it, indented, what changed. */
    public List<String> words() {
        List<String> words = new ArrayList<>();
        for (TableChange table : tables) {
            words.add(table.title() + " (" + table.path() + ")"
                    + (table.kind() == Kind.CHANGED ? "" : " is " + table.kind().code() + "."));
            if (table.kind() != Kind.REMOVED) {
                Stream.of(
                                table.header().stream(),
                                table.cells().stream().map(CellChange::sentence),
                                table.added().stream().map(RowChange::sentence),
                                table.removed().stream().map(RowChange::sentence))
                        .flatMap(Function.identity())
                        .forEach(sentence -> words.add("  " + sentence));
            }
        }
        for (CodeChange file : code) {
            words.add(file.sentence());
            if (file.kind() != Kind.REMOVED) {
                file.lines()
                        .forEach(line -> words.add(
                                (line.kind() == Kind.ADDED ? "  + " : "  - ") + line.line() + ": " + line.text()));
            }
        }
        options.forEach(option -> words.add(option.sentence()));
        return words;
    }
}
