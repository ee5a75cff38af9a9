/** Reads a book from JSON or CSV, as people save them. */
package basilisk.book.read;
