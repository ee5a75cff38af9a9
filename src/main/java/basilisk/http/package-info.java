/** The HTTP service. */
package basilisk.http;
