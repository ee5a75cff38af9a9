package basilisk.book.read;

import basilisk.book.Problem;
import basilisk.book.Refusal;
import java.util.ArrayList;
import java.util.List;

/** Counts what one book has used of its limits, and stops the reading at the first that is passed. */
final class Allowance {
    private static final int MAX_ENTRIES = 1000;
    private static final int MAX_NAMES = 1000;
    private static final int MAX_LINE = 1 << 20;

    private final ReadLimits limits;
    private final List<Problem> first = new ArrayList<>();
    private long unzipped;
    private long rows;
    private long problems;

    Allowance(ReadLimits limits) {
        this.limits = limits;
    }

    ReadLimits limits() {
        return limits;
    }

    /** Whether the fixed limits on a book's shape hold too, as they do wherever any limit is set. */
    boolean isBounded() {
        return !limits.equals(ReadLimits.NONE);
    }

    /** The most characters in a line or a cell. */
    int lineLength() {
        return isBounded() ? MAX_LINE : 16 * MAX_LINE;
    }

    Refusal lineTooLong(String where) {
        return Refusal.pastLimit(where + " has a row or cell of more than " + lineLength()
                + " characters, which is the limit. Shorten it, or close the quote that it opens.");
    }

    void countRow() {
        if (++rows > limits.rows()) {
            throw Refusal.pastLimit("The book has more than " + limits.rows()
                    + " rows in all its tables, which is the limit. Send a smaller book, or have the limit raised.");
        }
    }

    Problem count(Problem problem) {
        if (first.size() < Refusal.LISTED) {
            first.add(problem);
        }
        if (++problems > limits.problems()) {
            throw Refusal.tooManyProblems(limits.problems(), first);
        }
        return problem;
    }

    void checkEntries(String zip, int entries) {
        if (isBounded() && entries > MAX_ENTRIES) {
            throw Refusal.pastLimit(zip + " holds more than " + MAX_ENTRIES
                    + " files and folders, which is the limit. Leave out all but the book's tables.");
        }
    }

    /** Checks a count of different headings or keys. */
    void checkNames(String where, int names) {
        if (isBounded() && names > MAX_NAMES) {
            throw Refusal.pastLimit(where + " has more than " + MAX_NAMES
                    + " columns or keys, which is the limit. Remove those that are not used.");
        }
    }

    void checkUnzipped(String zip, double bytes) {
        long most = limits.unzippedBytes();
        if (bytes > (double) most) {
            String size = most % (1 << 30) == 0
                    ? (most >> 30) + " GB"
                    : most % (1 << 20) == 0 ? (most >> 20) + " MB" : most + " bytes";
            throw Refusal.pastLimit(zip + " unpacks to more than " + size + ", which is the limit. "
                    + (isBounded()
                            ? "Send a smaller book, or have the limit raised."
                            : "Give the tables as a folder of CSV files."));
        }
    }

    void countUnzipped(String zip, long bytes) {
        unzipped += bytes;
        checkUnzipped(zip, (double) unzipped);
    }
}
