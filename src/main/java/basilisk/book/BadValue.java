package basilisk.book;

import basilisk.value.Codes;

/** A cell that cannot be read. The message says why, and what to write instead. */
public final class BadValue extends Exception {
    private static final long serialVersionUID = 1;

    public BadValue(String text, String complaint) {
        super(Codes.quote(text) + " " + complaint, null, false, false);
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
