package basilisk.book.read;

/** What every cell goes through, whatever its type. */
public final class CellText {
    private CellText() {}

    /** Removes spaces around the text, the no-break and zero-width ones included. */
    public static String trim(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isSpace(cell.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || (c >= 0xa0 && (Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff'));
    }

    /** Whether the cell says that its value is not known, as a person or a spreadsheet does. */
    static boolean isNotAvailable(String trimmed) {
        return trimmed.equalsIgnoreCase("N/A") || trimmed.equalsIgnoreCase("#N/A");
    }

    static boolean isBlank(String trimmed) {
        return switch (trimmed) {
            case "", "-", "\u2013", "\u2014", "NULL", "null" -> true;
            default -> isNotAvailable(trimmed);
        };
    }
}
