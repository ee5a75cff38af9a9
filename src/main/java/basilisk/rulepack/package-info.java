/** Finds, checks and runs packs of rules. */
package basilisk.rulepack;
