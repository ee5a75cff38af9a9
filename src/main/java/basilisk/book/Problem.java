package basilisk.book;

import basilisk.value.Codes;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonValue;
import java.io.Serializable;
import java.util.Comparator;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Something wrong with a book or a call.
 *
 * @param row the row's number in its table, from 1
 * @param line the row's line in its file
 * @param id the row's id
 */
public record Problem(
        Severity severity,
        @Nullable String table,
        @Nullable Integer row,
        @Nullable String column,
        String message,
        @Nullable Integer line,
        @Nullable String id)
        implements Serializable {

    /** Errors first, then by where they are. */
    public static final Comparator<Problem> ORDER = Comparator.comparing(Problem::severity)
            .thenComparing(problem -> Objects.toString(problem.table(), ""))
            .thenComparing(problem -> Objects.requireNonNullElse(problem.row(), 0))
            .thenComparing(problem -> Objects.toString(problem.column(), ""))
            .thenComparing(Problem::message);

    /** An error rejects its row or the whole call; a warning does not. */
    public enum Severity {
        ERROR,
        WARNING;

        @JsonValue
        String code() {
            return Codes.of(this);
        }
    }

    public static Problem error(@Nullable String table, @Nullable String column, String message) {
        return new Problem(Severity.ERROR, table, null, column, message, null, null);
    }

    public static Problem warning(@Nullable String table, @Nullable String column, String message) {
        return new Problem(Severity.WARNING, table, null, column, message, null, null);
    }

    public static Problem at(Severity severity, Row row, @Nullable String column, String message) {
        Integer line = row.line() == 0 ? null : row.line();
        return new Problem(severity, row.table().name(), row.index() + 1, column, message, line, row.id());
    }

    @JsonIgnore
    public boolean isError() {
        return severity == Severity.ERROR;
    }

    @Override
    public String toString() {
        StringJoiner place = new StringJoiner(", ", "", ": ").setEmptyValue("");
        if (table != null) {
            place.add(table);
        }
        if (row != null) {
            place.add("row " + row + (id == null || id.equals(row.toString()) ? "" : " " + Codes.quote(id))
                    + (line == null ? "" : " on line " + line));
        }
        if (column != null) {
            place.add("column " + column);
        }
        return Codes.of(severity) + ": " + place + message;
    }
}
