/** The command line. */
package basilisk.cli;
