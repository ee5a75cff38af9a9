package basilisk.store;

import org.jspecify.annotations.Nullable;

/** The database cannot be read or written just now. Nothing may be answered that it has not taken. */
public final class Unavailable extends RuntimeException {
    private static final long serialVersionUID = 1;

    Unavailable(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    static Unavailable because(Throwable failure) {
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        return new Unavailable("The database cannot be used: " + root.getMessage(), failure);
    }
}
