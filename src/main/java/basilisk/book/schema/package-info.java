/** The one description of every input table, column and option. */
package basilisk.book.schema;
