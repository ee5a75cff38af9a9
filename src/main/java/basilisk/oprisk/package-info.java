/** Operational risk: the business indicator, and the multiplier that losses give. */
package basilisk.oprisk;
