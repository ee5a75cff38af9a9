/** Counterparty credit risk: SA-CCR, the current exposure method, securities financing and failed trades. */
package basilisk.counterparty;
