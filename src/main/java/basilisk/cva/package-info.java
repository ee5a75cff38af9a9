/** CVA risk: the basic approach from netting sets and hedges, and the standardised one from sensitivities. */
package basilisk.cva;
