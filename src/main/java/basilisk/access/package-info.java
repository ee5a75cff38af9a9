/** Who may do what: roles, accounts and API tokens. */
package basilisk.access;
