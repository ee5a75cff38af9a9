/** What a calculation gives, and how it is written as JSON and CSV. */
package basilisk.result;
