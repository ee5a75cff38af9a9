/** The exposure measure of the leverage ratio. */
package basilisk.leverage;
