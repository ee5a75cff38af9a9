package basilisk.trace;

/**
 * A table row or a DRL rule.
 *
 * @param file its file, under the rules folder
 * @param line its line in that file, from 1
 */
public record Rule(String id, String file, int line, String citation) {}
