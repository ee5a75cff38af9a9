package basilisk.credit;

import basilisk.book.Row;
import basilisk.book.Rows;
import basilisk.book.schema.Exposures;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A rejected exposure in another part of the book: just enough of it for a message to name it. */
record RejectedRow(int position, @Nullable String id) implements Serializable {
    static @Nullable RejectedRow of(@Nullable Row row) {
        return row == null ? null : new RejectedRow(row.position(), row.id());
    }

    static @Nullable Row row(@Nullable RejectedRow rejected) {
        if (rejected == null) {
            return null;
        }
        Rows rows = new Rows(Exposures.TABLE);
        Row row = rows.append(0);
        if (rejected.id != null) {
            rows.set(row, Exposures.ID, rejected.id);
        }
        rows.standAt(new int[] {rejected.position});
        return row;
    }
}
