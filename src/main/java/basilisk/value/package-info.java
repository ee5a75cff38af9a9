/** Numbers, units and codes, shared by every other package. */
package basilisk.value;
