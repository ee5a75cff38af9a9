package basilisk.authoring;

import basilisk.authoring.Impact.Cause;
import basilisk.authoring.Impact.Cause.Kind;
import basilisk.calculation.Request;
import basilisk.rulepack.PackSource;
import basilisk.rulepack.table.TableColumn;
import basilisk.rulepack.table.TableMeaning;
import basilisk.trace.Rule;
import basilisk.value.Codes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says why a row moved, from the rules that fired on it before and after. */
final class Causes {
    private static final Pattern OPTION = Pattern.compile("options\\.(\\w+)");

    private final Request beforeRequest;
    private final Request afterRequest;
    private final PackSource before;
    private final PackSource after;
    private final RuleDiff diff;
    private final List<RuleDiff.OptionChange> options;
    private final Map<String, Optional<TableMeaning>> tables = new HashMap<>();
    private final Map<String, Map<String, String>> code = new HashMap<>();

    Causes(Request beforeRequest, PackSource before, Request afterRequest, PackSource after) {
        this.beforeRequest = beforeRequest;
        this.afterRequest = afterRequest;
        this.before = before;
        this.after = after;
        diff = RuleDiff.between(before, after);
        options = RuleDiff.options(inForce(beforeRequest, before), inForce(afterRequest, after));
    }

    private static Map<String, String> inForce(Request request, PackSource pack) {
        Map<String, String> options = new HashMap<>(pack.options());
        options.putAll(request.options());
        return options;
    }

    /** Never empty. */
    List<Cause> of(List<Rule> was, List<Rule> is) {
        List<Cause> met = met(was, is);
        return met.isEmpty()
                ? List.of(unexplained(only(is, was.stream().map(Rule::id).collect(Collectors.toSet()))))
                : met;
    }

    /** The changes that bear on these rules. */
    List<Cause> met(List<Rule> was, List<Rule> is) {
        Set<String> wasIds = was.stream().map(Rule::id).collect(Collectors.toSet());
        Set<String> isIds = is.stream().map(Rule::id).collect(Collectors.toSet());
        Set<Cause> causes = new LinkedHashSet<>();
        is.forEach(rule -> explain(rule, after, !wasIds.contains(rule.id()), causes));
        was.stream().filter(rule -> !isIds.contains(rule.id())).forEach(rule -> explain(rule, before, true, causes));
        if (hasDateMoved()) {
            dates(only(was, isIds), only(is, wasIds), causes);
        }
        return List.copyOf(causes);
    }

    private static List<Rule> only(List<Rule> rules, Set<String> others) {
        return rules.stream().filter(rule -> !others.contains(rule.id())).toList();
    }

    /** {@code oneSided} is whether the rule fired on one side only. */
    private void explain(Rule rule, PackSource pack, boolean oneSided, Set<Cause> causes) {
        String path = path(rule);
        TableMeaning table = table(rule, pack);
        for (RuleDiff.TableChange change : diff.tables()) {
            if (table != null && change.path().replace(".xlsx", ".csv").equals(path.replace(".xlsx", ".csv"))) {
                inTable(rule, table, change, oneSided, causes);
            }
        }
        diff.code().stream()
                .filter(file -> file.path().equals(path) && file.rules().contains(rule.id()))
                .forEach(file -> causes.add(new Cause(
                        Kind.DRL,
                        path,
                        rule.id(),
                        "The code in " + path + " is " + file.kind().code() + ", which bears on " + rule.id() + ".")));
        // A table's row gives the same whenever it fires, but a formula may take an option's value.
        if (oneSided || table == null) {
            Set<String> read = OPTION.matcher(reads(rule, pack))
                    .results()
                    .map(found -> Codes.snakeCase(found.group(1)).replace("_", ""))
                    .collect(Collectors.toSet());
            options.stream()
                    .filter(option -> read.contains(option.option().replace("_", "")))
                    .forEach(option -> causes.add(new Cause(Kind.OPTION, null, option.option(), option.sentence())));
        }
    }

    private static void inTable(
            Rule rule, TableMeaning table, RuleDiff.TableChange change, boolean oneSided, Set<Cause> causes) {
        String lead = change.title() + ". ";
        for (RuleDiff.CellChange cell : change.cells()) {
            boolean isResult = table.cells().columns().stream()
                    .anyMatch(
                            column -> column.heading().equals(cell.column()) && column.use() == TableColumn.Use.RESULT);
            if (cell.rule().equals(rule.id()) && cell.decides() && (oneSided || isResult)) {
                Kind kind = table.holdsParameters() ? Kind.PARAMETER : Kind.CELL;
                causes.add(new Cause(kind, change.path(), rule.id(), lead + cell.sentence()));
            }
        }
        Stream.concat(change.added().stream(), change.removed().stream())
                .filter(row -> row.rule().equals(rule.id()))
                .forEach(row -> causes.add(new Cause(Kind.ROW, change.path(), rule.id(), lead + row.sentence())));
        change.header().stream()
                .filter(sentence -> oneSided && sentence.startsWith("The scope"))
                .forEach(sentence -> causes.add(new Cause(Kind.HEADER, change.path(), null, lead + sentence)));
    }

    private void dates(List<Rule> stopped, List<Rule> started, Set<Cause> causes) {
        String lead = "On " + afterRequest.asOf() + ", ";
        Set<Rule> replaced = new HashSet<>();
        for (Rule rule : started) {
            if (reads(rule, after).contains("asOf")) {
                List<Rule> old = stopped.stream()
                        .filter(other -> path(other).equals(path(rule)))
                        .toList();
                replaced.addAll(old);
                String instead = old.isEmpty()
                        ? ""
                        : old.stream().map(Rule::id).collect(Collectors.joining(", ", " in place of ", ""));
                causes.add(new Cause(Kind.DATE, path(rule), rule.id(), lead + rule.id() + " applies" + instead + "."));
            }
        }
        stopped.stream()
                .filter(rule -> !replaced.contains(rule) && reads(rule, before).contains("asOf"))
                .forEach(rule ->
                        causes.add(new Cause(Kind.DATE, path(rule), rule.id(), lead + rule.id() + " does not apply.")));
    }

    /** {@code started} fired only after, though they have not changed. */
    private Cause unexplained(List<Rule> started) {
        List<String> suspects = new ArrayList<>();
        options.forEach(option -> suspects.add("the option " + option.option()));
        if (hasDateMoved()) {
            suspects.add("the date, which is " + afterRequest.asOf() + " and not " + beforeRequest.asOf());
        }
        if (!diff.changesNothing()) {
            suspects.add("what the changes do to other rows");
        }
        String now = started.isEmpty()
                ? ""
                : started.stream().limit(3).map(Rule::id).collect(Collectors.joining(", ", " Now applying: ", "."));
        String sentence = "No rule that it passed through has changed. It moves with "
                + String.join(", or with ", suspects) + "." + now;
        if (suspects.size() == 1 && options.size() == 1) {
            return new Cause(Kind.OPTION, null, options.get(0).option(), sentence);
        }
        return new Cause(suspects.size() == 1 && hasDateMoved() ? Kind.DATE : Kind.OTHER, null, null, sentence);
    }

    private boolean hasDateMoved() {
        return !beforeRequest.asOf().equals(afterRequest.asOf());
    }

    /** Text that names every property on which the rule depends. */
    private String reads(Rule rule, PackSource pack) {
        TableMeaning table = table(rule, pack);
        if (table == null) {
            return code.computeIfAbsent(key(rule, pack), first -> CodeDiff.rules(pack.find(path(rule))))
                    .getOrDefault(rule.id(), "");
        }
        return table.subject()
                + table.cells().rows().stream()
                        .filter(row -> table.cells().id(row).equals(rule.id()))
                        .flatMap(row -> IntStream.range(0, row.cells().size())
                                .filter(column -> !row.cells().get(column).isEmpty())
                                .mapToObj(table::job))
                        .collect(Collectors.joining(" "));
    }

    private @Nullable TableMeaning table(Rule rule, PackSource pack) {
        return tables.computeIfAbsent(
                        key(rule, pack), first -> Optional.ofNullable(RuleDiff.table(pack.find(path(rule)))))
                .orElse(null);
    }

    /** The two packs may have one name, and come from different folders. */
    @SuppressWarnings("ReferenceEquality")
    private String key(Rule rule, PackSource pack) {
        return (pack == before ? "before/" : "after/") + path(rule);
    }

    private static String path(Rule rule) {
        return rule.file().substring(rule.file().indexOf('/') + 1);
    }
}
