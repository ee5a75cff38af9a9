package basilisk.store;

import basilisk.book.Problem;

/** A well-formed call that is not carried out, for a reason other than its book. */
public final class Declined extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Reason reason;

    /** Why. */
    public enum Reason {
        NOT_FOUND,
        FORBIDDEN,
        CONFLICT,
        TOO_LARGE,
        BUSY
    }

    public Declined(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }

    public Problem problem() {
        return Problem.error(null, null, String.valueOf(getMessage()));
    }
}
