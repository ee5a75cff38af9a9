/** Changing rules safely: editing cells, checking and testing packs, and comparing them. */
package basilisk.authoring;
