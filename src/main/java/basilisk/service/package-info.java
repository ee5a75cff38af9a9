/** What the service does, apart from HTTP: it calculates, records, replays and runs jobs. */
package basilisk.service;
