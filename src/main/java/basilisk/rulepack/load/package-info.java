/** Turns a pack's files into something that runs. */
package basilisk.rulepack.load;
