/** Writes a book in a form that the readers take back. */
package basilisk.book.write;
