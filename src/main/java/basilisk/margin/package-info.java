/** Margin for derivatives that are not centrally cleared (MGN). */
package basilisk.margin;
