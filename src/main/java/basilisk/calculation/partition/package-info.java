/** Cuts a book that no one machine holds into closed parts. It knows no engine: see {@link basilisk.calculation.partition.Bag}. */
package basilisk.calculation.partition;
