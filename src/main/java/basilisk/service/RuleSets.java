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
    private final Recent<RuleFiles> files = new Recent<>(16);
    private final Recent<Packs> packs = new Recent<>(4);

    RuleSets(RuleShelf shelf, RuleCache cache) {
        this.shelf = shelf;
        this.cache = cache;
    }

    public RuleSet get(String hash) {
        RuleFiles found = files(hash);
        return new RuleSet(hash, found, packs(found));
    }

    RuleFiles files(String hash) {
        return files.get(hash, () -> shelf.get(hash));
    }

    /** By content, so that what a review has loaded is ready when it goes live. */
    Packs packs(RuleFiles of) {
        return packs.get(of.hash(), () -> new Packs(of, cache));
    }

    /** Stores the files. Nothing is checked yet. */
    RuleSet keep(RuleFiles kept) {
        String hash = shelf.keep(kept);
        files.get(hash, () -> kept);
        return get(hash);
    }

    /** The pack that a calculation was made on. */
    public RulePack packOf(Stored calculation) {
        return get(calculation.sealed().ruleSet())
                .packs()
                .get(calculation.sealed().pack());
    }
}
