/** A made-up bank, for trying the product and measuring it. Its numbers are inventions, not regulation. */
package basilisk.sample;
