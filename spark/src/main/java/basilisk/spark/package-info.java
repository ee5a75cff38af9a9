/** Runs a partitioned calculation on Spark. Nothing here knows a rule. */
package basilisk.spark;
