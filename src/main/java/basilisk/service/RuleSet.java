package basilisk.service;

import basilisk.calculation.Packs;
import basilisk.rulepack.RuleFiles;

/** Every pack at one moment. A call takes one set and keeps it to the end, so it never sees a mixture. */
public record RuleSet(String hash, RuleFiles files, Packs packs) {}
