package basilisk.store;

import basilisk.book.Problem;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A book that is calculated in the background. Once it is done, its id is that of its calculation.
 *
 * @param input JSON: how to read the stored book
 * @param attempt how often it has been started
 * @param worker names the attempt that may write for it
 * @param problems why it failed
 */
public record Job(
        String id,
        String at,
        String caller,
        String input,
        long bytes,
        State state,
        int attempt,
        String worker,
        Step step,
        List<Problem> problems,
        @Nullable Retry retry) {

    /** Where a job stands. */
    public enum State {
        RECEIVING,
        QUEUED,
        RUNNING,
        DONE,
        FAILED,
        CANCELLED;

        public boolean isOver() {
            return this == DONE || this == FAILED || this == CANCELLED;
        }
    }

    /** How far it has come. {@code total} is 0 where a step cannot be counted. */
    public record Step(String name, int done, int total) {}

    static Job from(ResultSet row) throws SQLException {
        return new Job(
                row.getString("id"),
                row.getString("at"),
                row.getString("caller"),
                row.getString("input"),
                row.getLong("bytes"),
                State.valueOf(row.getString("state")),
                row.getInt("attempt"),
                row.getString("worker"),
                new Step(row.getString("step"), row.getInt("done"), row.getInt("total")),
                List.of(Json.read(row.getString("problems"), Problem[].class)),
                Retry.from(row));
    }
}
