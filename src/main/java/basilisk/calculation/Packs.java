package basilisk.calculation;

import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.ccp.Clearing;
import basilisk.counterparty.NettingSetWeigher;
import basilisk.credit.Standardised;
import basilisk.cva.BasicApproach;
import basilisk.cva.StandardisedApproach;
import basilisk.fact.Phase;
import basilisk.irb.Irb;
import basilisk.leverage.Leverage;
import basilisk.margin.Margining;
import basilisk.mitigation.Mitigation;
import basilisk.oprisk.Operations;
import basilisk.rulepack.PackSource;
import basilisk.rulepack.RuleFiles;
import basilisk.rulepack.drl.RuleCache;
import basilisk.rulepack.load.RulePack;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** The packs of one rules folder, each loaded when first asked for. */
public final class Packs {
    private static final List<Phase<?>> PHASES = Stream.of(
                    Standardised.PHASES,
                    Mitigation.PHASES,
                    Irb.PHASES,
                    NettingSetWeigher.PHASES,
                    Clearing.PHASES,
                    Margining.PHASES,
                    BasicApproach.PHASES,
                    StandardisedApproach.PHASES,
                    Operations.PHASES,
                    Leverage.PHASES,
                    CapitalRun.PHASES)
            .flatMap(List::stream)
            .toList();

    private final Function<String, PackSource> sources;
    private final RuleCache cache;
    private final List<String> names;
    private final Map<String, RulePack> loaded = new ConcurrentHashMap<>();

    public Packs(Path folder, RuleCache cache) {
        this(PackSource.names(folder), name -> PackSource.read(folder, name), cache);
    }

    public Packs(RuleFiles files, RuleCache cache) {
        this(files.packs(), files::source, cache);
    }

    private Packs(List<String> names, Function<String, PackSource> sources, RuleCache cache) {
        this.names = names;
        this.sources = sources;
        this.cache = cache;
    }

    public List<String> names() {
        return names;
    }

    public static List<Phase<?>> phases() {
        return PHASES;
    }

    public RulePack get(String name) {
        if (!names.contains(name)) {
            throw PackSource.unknown(name, names);
        }
        return loaded.computeIfAbsent(name, unloaded -> RulePack.load(sources.apply(name), PHASES, cache));
    }

    /** Loads and compiles every pack, and refuses the folder with the faults of them all. */
    public List<RulePack> all() {
        if (names.isEmpty()) {
            throw PackSource.unknown(Request.DEFAULT_PACK, names);
        }
        List<RulePack> packs = new ArrayList<>();
        Set<Problem> faults = new LinkedHashSet<>();
        for (String name : names) {
            try {
                packs.add(get(name).compile());
            } catch (Refusal refusal) {
                faults.addAll(refusal.problems());
            }
        }
        if (!faults.isEmpty()) {
            throw new Refusal(List.copyOf(faults));
        }
        return packs;
    }
}
