/** Holds a run against another system's figures, row by row. */
package basilisk.reconcile;
