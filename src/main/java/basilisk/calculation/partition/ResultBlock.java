package basilisk.calculation.partition;

import basilisk.result.ResultRow;
import basilisk.value.Value;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Some rows of one result table. They are packed, so that a reader of another table passes them quickly. */
public final class ResultBlock implements Serializable {
    private static final long serialVersionUID = 1;

    private final String table;
    private final int size;
    private final byte[] packed;

    /** A row's values, in the order of its table's fields, and the ids of its rules. */
    public record Result(List<Value> values, List<String> rules) implements Serializable {}

    public ResultBlock(String table, List<ResultRow> rows) {
        this.table = table;
        size = rows.size();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            for (ResultRow row : rows) {
                out.writeObject(new Result(List.copyOf(row.values()), row.ruleIds()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        packed = bytes.toByteArray();
    }

    /** Its rows if they are of that table, else none. */
    public Stream<Result> rowsOf(String wanted) {
        if (!table.equals(wanted)) {
            return Stream.empty();
        }
        List<Result> rows = new ArrayList<>(size);
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(packed))) {
            while (rows.size() < size) {
                rows.add((Result) in.readObject());
            }
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException("the results cannot be read back", e);
        }
        return rows.stream();
    }
}
