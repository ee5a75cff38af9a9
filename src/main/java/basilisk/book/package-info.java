/** A book as typed tables, and the problems found in it. */
package basilisk.book;
