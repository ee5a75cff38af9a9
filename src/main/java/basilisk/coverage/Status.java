package basilisk.coverage;

/** What becomes of a paragraph. */
public enum Status {
    DECIDED("decided by the rules"),
    OTHER_PACK("decided in another pack only"),
    ATTESTED("attested by the bank"),
    NOTHING_TO_CALCULATE("nothing to calculate"),
    OTHER_STANDARD("left to another standard"),
    NOT_IMPLEMENTED("NOT IMPLEMENTED"),
    GAP("NOT ACCOUNTED FOR");

    private final String words;

    Status(String words) {
        this.words = words;
    }

    public String words() {
        return words;
    }
}
