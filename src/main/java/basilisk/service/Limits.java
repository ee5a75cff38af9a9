package basilisk.service;

import basilisk.book.read.ReadLimits;

/**
 * What the service takes.
 *
 * @param bodyBytes of a call that is answered at once
 * @param bodyRows of such a call
 * @param uploadBytes of a job's book, as sent
 * @param jobs that wait or run, over all instances
 */
public record Limits(int bodyBytes, int bodyRows, long uploadBytes, long unzippedBytes, int jobRows, int jobs) {
    public static final int TRACED_ROWS = 50_000;
    public static final int CHANGED_ROWS = 10_000;
    public static final int PAGE_ROWS = 10_000;
    public static final int PROBLEMS = 200_000;

    /** The heap that a row of a book needs while it is calculated, with room to spare. */
    static final int BYTES_PER_ROW = 1000;

    /** The system properties {@code basilisk.limit.*} override the defaults. */
    public static Limits standard() {
        int fit = (int) Math.min(Runtime.getRuntime().maxMemory() / BYTES_PER_ROW, Integer.MAX_VALUE);
        return new Limits(
                Integer.getInteger("basilisk.limit.body-mb", 64) << 20,
                Integer.getInteger("basilisk.limit.body-rows", Math.min(fit, 2_000_000)),
                Long.getLong("basilisk.limit.upload-mb", 4096) << 20,
                Long.getLong("basilisk.limit.unzipped-mb", 8192) << 20,
                Integer.getInteger("basilisk.limit.job-rows", fit),
                Integer.getInteger("basilisk.limit.jobs", 32));
    }

    ReadLimits ofCall() {
        return new ReadLimits(unzippedBytes, bodyRows, PROBLEMS);
    }

    ReadLimits ofCheck() {
        return new ReadLimits(unzippedBytes, CHANGED_ROWS, PROBLEMS);
    }

    ReadLimits ofJob() {
        return new ReadLimits(unzippedBytes, jobRows, PROBLEMS);
    }
}
