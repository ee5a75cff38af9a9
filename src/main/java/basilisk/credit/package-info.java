/** The facts of the standardised approach to credit risk (SA 7 to 116). */
package basilisk.credit;
