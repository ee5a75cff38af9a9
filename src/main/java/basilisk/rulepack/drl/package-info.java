/** Rules written in DRL: indexed, compiled, cached and run. */
package basilisk.rulepack.drl;
