package basilisk.rulepack.load;

import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.book.schema.Options;
import basilisk.fact.Fact;
import basilisk.fact.Parameter;
import basilisk.fact.Phase;
import basilisk.rulepack.PackFile;
import basilisk.rulepack.PackSource;
import basilisk.rulepack.Stage;
import basilisk.rulepack.drl.DrlFile;
import basilisk.rulepack.drl.DrlUnit;
import basilisk.rulepack.drl.RuleCache;
import basilisk.rulepack.table.DecisionTable;
import basilisk.rulepack.table.TableFile;
import basilisk.trace.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A checked pack of rules. It does not change, and many calculations may use it at once. */
public final class RulePack {
    private final PackSource source;
    private final String version;
    private final Map<String, List<Stage>> stages;
    private final Map<String, Parameter> parameters;
    private final Map<String, DrlUnit> units;
    private final @Nullable Consumer<Rule> watcher;

    private RulePack(PackSource source) {
        this.source = source;
        version = source.version();
        stages = new HashMap<>();
        parameters = new HashMap<>();
        units = new TreeMap<>();
        watcher = null;
    }

    private RulePack(RulePack pack, Consumer<Rule> watcher) {
        source = pack.source;
        version = pack.version;
        stages = pack.stages;
        parameters = pack.parameters;
        units = pack.units;
        this.watcher = watcher;
    }

    /** The same pack, which tells {@code watcher} of each rule that fires, at least once and on any thread. */
    public RulePack watched(Consumer<Rule> watcher) {
        return new RulePack(this, watcher);
    }

    /** Checks every file, and refuses the pack with all its faults. DRL is compiled when first needed. */
    public static RulePack load(PackSource source, List<Phase<?>> phases, RuleCache cache) {
        RulePack pack = new RulePack(source);
        List<Problem> faults = new ArrayList<>();
        List<Rule> rules = new ArrayList<>();
        List<DrlFile> drlFiles = new ArrayList<>();
        Options.parse(source.options(), source.name() + "/pack.yaml", faults);
        for (PackFile file : source.rules().values()) {
            try {
                Stage stage;
                if (file.path().endsWith(".drl")) {
                    DrlFile drl = new DrlFile(file, phaseOf(file, phases).type(), faults);
                    drlFiles.add(drl);
                    String area = file.path().substring(0, file.path().indexOf('/'));
                    stage = pack.units
                            .computeIfAbsent(area, name -> new DrlUnit(name, cache))
                            .add(drl);
                } else {
                    TableFile table = new TableFile(file, faults);
                    if (table.holdsParameters()) {
                        for (Parameter parameter : table.parameters()) {
                            pack.parameters.put(parameter.rule().id(), parameter);
                            rules.add(parameter.rule());
                        }
                        continue;
                    }
                    stage = table.decisions(phaseOf(file, phases).type());
                }
                pack.stages
                        .computeIfAbsent(file.folder(), folder -> new ArrayList<>())
                        .add(stage);
                rules.addAll(stage.rules());
            } catch (Refusal unreadable) {
                faults.addAll(unreadable.problems());
            }
        }
        drlFiles.forEach(drl -> drl.checkParameters(pack.parameters.keySet(), faults));
        checkIds(rules, faults);
        if (faults.stream().anyMatch(Problem::isError)) {
            throw new Refusal(faults.stream().distinct().sorted(Problem.ORDER).toList());
        }
        return pack;
    }

    private static Phase<?> phaseOf(PackFile file, List<Phase<?>> phases) {
        return phases.stream()
                .filter(phase -> phase.folder().equals(file.folder()))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        file.name(),
                        null,
                        "No phase of the calculation runs this folder, so the file would never apply. Move it to one of: "
                                + phases.stream().map(Phase::folder).collect(Collectors.joining(", ")) + "."));
    }

    private static void checkIds(List<Rule> rules, List<Problem> faults) {
        Map<String, Rule> seen = new HashMap<>();
        for (Rule rule : rules) {
            Rule first = seen.putIfAbsent(rule.id(), rule);
            if (first != null) {
                String message = "The id " + rule.id() + " is used already, in " + first.file() + " row " + first.line()
                        + ". Give each rule its own.";
                faults.add(new Problem(Problem.Severity.ERROR, rule.file(), rule.line(), "Rule", message, null, null));
            }
        }
    }

    /** Compiles all DRL now, and refuses the pack if any does not compile. */
    public RulePack compile() {
        units.values().forEach(DrlUnit::compile);
        return this;
    }

    /** Runs a phase's files, in name order, on a batch of facts. */
    public <F extends Fact> void run(Phase<F> phase, List<? extends F> facts) {
        if (!facts.isEmpty()) {
            stages.getOrDefault(phase.folder(), List.of()).forEach(stage -> stage.run(facts));
        }
        if (watcher != null) {
            facts.forEach(fact -> fact.trail().rules().forEach(watcher));
        }
    }

    /** Whether the pack has any rules for the phase. */
    public boolean covers(Phase<?> phase) {
        return stages.containsKey(phase.folder());
    }

    /** The numbers that the pack's tables compare a property with, such as {@code peers.retailGroups}. */
    public double[] edges(String property) {
        return stages.values().stream()
                .flatMap(List::stream)
                .flatMapToDouble(
                        stage -> stage instanceof DecisionTable table ? table.edges(property) : DoubleStream.empty())
                .distinct()
                .toArray();
    }

    /** Every table row, parameter and DRL rule. */
    public List<Rule> rules() {
        return Stream.concat(
                        stages.values().stream().flatMap(List::stream).flatMap(stage -> stage.rules().stream()),
                        parameters.values().stream().map(Parameter::rule))
                .sorted(Comparator.comparing(Rule::file).thenComparing(Rule::line))
                .toList();
    }

    public PackSource source() {
        return source;
    }

    public String name() {
        return source.name();
    }

    public String version() {
        return version;
    }

    public Map<String, Parameter> parameters() {
        return Collections.unmodifiableMap(parameters);
    }
}
