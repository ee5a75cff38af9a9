package basilisk.book.read;

/**
 * How much of a book is read before it is refused.
 *
 * @param unzippedBytes the bytes that a zip or a workbook really unpacks to
 * @param rows the rows of all tables together
 * @param problems the errors and warnings of reading and of calculating together
 */
public record ReadLimits(long unzippedBytes, int rows, int problems) {
    /** For a user's own files, on their own machine. */
    public static final ReadLimits NONE = new ReadLimits(BookFiles.MAX_UNZIPPED, Integer.MAX_VALUE, Integer.MAX_VALUE);

    public ReadLimits {
        if (unzippedBytes < 1 || rows < 1 || problems < 1) {
            throw new IllegalArgumentException("Each limit on reading must be at least 1.");
        }
    }
}
