package basilisk.service;

import basilisk.calculation.Packs;
import basilisk.rulepack.RuleFiles;
import basilisk.rulepack.drl.RuleCache;
import basilisk.rulepack.load.RulePack;
import basilisk.store.RuleShelf;
import basilisk.store.Stored;

/** Loads sets of rules from the record, and keeps the last few. */
public final class RuleSets {
    private final RuleShelf shelf;
    private final RuleCache cache;
    private final Recent<RuleSet> loaded = new Recent<>(4);

    RuleSets(RuleShelf shelf, RuleCache cache) {
        this.shelf = shelf;
        this.cache = cache;
    }

    public RuleSet get(String hash) {
        return loaded.get(hash, () -> {
            RuleFiles files = shelf.get(hash);
            return new RuleSet(hash, files, new Packs(files, cache));
        });
    }

    /** Stores the files. Nothing is checked yet. */
    RuleSet keep(RuleFiles files) {
        String hash = shelf.keep(files);
        return loaded.get(hash, () -> new RuleSet(hash, files, new Packs(files, cache)));
    }

    /** The pack that a calculation was made on. */
    public RulePack packOf(Stored calculation) {
        return get(calculation.sealed().ruleSet())
                .packs()
                .get(calculation.sealed().pack());
    }
}
