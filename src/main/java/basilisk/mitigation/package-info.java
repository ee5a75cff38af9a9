/** Collateral, netting and guarantees (SA 117 to 205), under the standardised approach and under IRB. */
package basilisk.mitigation;
