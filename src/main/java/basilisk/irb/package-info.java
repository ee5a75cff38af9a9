/** The internal ratings-based approaches (IRB 1 to 153). */
package basilisk.irb;
