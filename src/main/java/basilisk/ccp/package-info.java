/** Default funds, and the total for each central counterparty (CCP 120 to 127). */
package basilisk.ccp;
