/** Decision tables: read as typed data, then run by Drools. */
package basilisk.rulepack.table;
