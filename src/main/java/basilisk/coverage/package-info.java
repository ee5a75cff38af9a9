/** Accounts for every paragraph of the texts, from the rules' citations and two lists beside the packs. */
package basilisk.coverage;
