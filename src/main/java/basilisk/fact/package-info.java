/** What rules work on, and the setting of the calculation that they are part of. */
package basilisk.fact;
