/** Runs a book through a pack, area by area. */
package basilisk.calculation;
