package basilisk.coverage;

/** A citation or a cell that cannot be used. Whoever catches it knows the file and row. */
final class BadEntry extends Exception {
    private static final long serialVersionUID = 1;

    private final String advice;

    BadEntry(String advice) {
        super(advice);
        this.advice = advice;
    }

    String advice() {
        return advice;
    }
}
