/** The record: calculations, rule files, jobs and the hash chain, in SQLite or PostgreSQL. */
package basilisk.store;
