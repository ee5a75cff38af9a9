package basilisk.value;

/** How arrays that may hold millions grow: quickly while small, and with little to spare once large. */
public final class Growth {
    private Growth() {}

    /** A length that has room for this index. */
    public static int beyond(int index) {
        return (int) Math.min((long) index + (index < 1 << 20 ? index : index / 4) + 4, Integer.MAX_VALUE - 8);
    }
}
