package basilisk.book.read;

/** Why a FIRE record cannot be mapped. It rejects the row that was being made from the record. */
final class FireFault extends RuntimeException {
    private static final long serialVersionUID = 1;

    FireFault(String message) {
        super(message, null, false, false);
    }

    String reason() {
        return String.valueOf(getMessage());
    }
}
