/** The workbench: pages that Qute renders on the server. Every text goes through its escaping. */
package basilisk.web;
