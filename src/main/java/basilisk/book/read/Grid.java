package basilisk.book.read;

import basilisk.book.Row;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** What differs between a CSV file and a sheet, for the {@link TableReader} that reads both. */
interface Grid {
    /** The next line that has anything in it, or null at the end. */
    @Nullable
    Line next() throws IOException;

    /** Checks that a line fits under a header of this width. */
    void check(Line line, int width, Row row, TableFiller table);

    /** Called once all lines are in the table. */
    default void finish(RecordFiller records, TableFiller table) throws IOException {}

    /** Whether the format makes a decimal comma unlikely. */
    boolean isPointLikely();
}
