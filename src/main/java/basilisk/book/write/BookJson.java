package basilisk.book.write;

import basilisk.book.Book;
import basilisk.book.Column;
import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.book.Row;
import basilisk.book.Rows;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** Writes a book as a JSON object with one array of rows per table, which reads back to the same results. */
public final class BookJson {
    private static final JsonFactory FACTORY =
            JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

    private BookJson() {}

    /** Leaves {@code out} open. A book with a row that could not be read is refused before anything is written. */
    public static void write(Book book, OutputStream out) throws IOException {
        refuseIfUnread(book);
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            json.writeStartObject();
            for (Rows rows : book.tables()) {
                json.writeArrayFieldStart(rows.table().name());
                for (Row row : rows) {
                    json.writeStartObject();
                    for (Column<?> column : rows.table().columns()) {
                        if (row.has(column)) {
                            write(json, column, row.get(column));
                        }
                    }
                    json.writeEndObject();
                }
                json.writeEndArray();
            }
            json.writeEndObject();
        }
    }

    /** The text of such a cell is not kept, and a blank in its place would be calculated as if nothing were wrong. */
    private static void refuseIfUnread(Book book) {
        List<Problem> problems = new ArrayList<>(
                book.problems().stream().filter(Problem::isError).toList());
        if (!problems.isEmpty()) {
            problems.add(
                    0,
                    Problem.error(
                            null,
                            null,
                            "The book cannot be written out, since some of it could not be read. Mend these rows."));
            throw new Refusal(problems);
        }
    }

    private static void write(JsonGenerator json, Column<?> column, Object value) throws IOException {
        json.writeFieldName(column.name());
        if (value instanceof Double number) {
            json.writeNumber(number.doubleValue());
        } else if (value instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else {
            json.writeString(Column.text(value));
        }
    }
}
