/** The whole bank: its total risk-weighted assets with the output floor, and its ratios. */
package basilisk.capital;
