/** What fired, on what, and with what result. */
package basilisk.trace;
