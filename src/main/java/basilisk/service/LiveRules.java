package basilisk.service;

import basilisk.rulepack.RuleFiles;
import basilisk.rulepack.load.RulePack;
import basilisk.store.Change;
import basilisk.store.Journal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The rules that new calculations use: the last set that the chain put live. */
public final class LiveRules {
    private static final String KIND = "rules.live";

    private final Journal journal;
    private final RuleSets sets;
    private volatile String hash = "";
    private volatile @Nullable RuleSet held;

    private record Live(String ruleSet, Map<String, String> packs) {}

    LiveRules(Journal journal, RuleSets sets) {
        this.journal = journal;
        this.sets = sets;
        journal.follow(entry -> {
            if (entry.change().kind().equals(KIND)) {
                hash = entry.change().content(Live.class).ruleSet();
            }
        });
    }

    /** Puts the rules folder live, if it differs. */
    void adopt(RuleFiles folder) {
        RuleSet set = sets.keep(folder);
        Live live = new Live(
                set.hash(), set.packs().all().stream().collect(Collectors.toMap(RulePack::name, RulePack::version)));
        journal.decide(
                () -> set.hash().equals(hash) ? List.of() : List.of(Change.of("rules folder", KIND, set.hash(), live)));
    }

    public RuleSet current() {
        String wanted = hash;
        RuleSet set = held;
        if (set == null || !set.hash().equals(wanted)) {
            set = sets.get(wanted);
            held = set;
        }
        return set;
    }
}
