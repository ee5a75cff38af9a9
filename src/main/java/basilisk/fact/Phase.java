package basilisk.fact;

/** A folder of a pack, such as {@code credit/prepare}, whose files run in name order on facts of one type. */
public record Phase<F extends Fact>(String folder, Class<F> type) {}
