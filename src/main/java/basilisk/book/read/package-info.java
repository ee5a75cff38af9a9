/** Reads a book from JSON, CSV or XLSX, as people save them. */
package basilisk.book.read;
