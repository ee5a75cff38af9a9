package basilisk.store;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.JdbiException;
import org.jspecify.annotations.Nullable;

/**
 * Plain JDBC for the statements of every call, where Jdbi's work on each costs more than the database's. The writes
 * that share a commit share their prepared statements.
 */
final class Statements implements AutoCloseable {
    private final Handle handle;
    private final Map<String, PreparedStatement> prepared = new HashMap<>();

    interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    /** So that it is handled as any other failure of the database is. */
    private static final class Failure extends JdbiException {
        private static final long serialVersionUID = 1;

        Failure(SQLException cause) {
            super(cause);
        }
    }

    Statements(Handle handle) {
        this.handle = handle;
    }

    static <T> List<T> list(Handle handle, String sql, RowReader<T> reader, Object... values) {
        try (PreparedStatement statement = handle.getConnection().prepareStatement(sql)) {
            bind(statement, Arrays.asList(values));
            try (ResultSet row = statement.executeQuery()) {
                List<T> rows = new ArrayList<>();
                while (row.next()) {
                    rows.add(reader.read(row));
                }
                return rows;
            }
        } catch (SQLException e) {
            throw new Failure(e);
        }
    }

    int execute(String sql, @Nullable Object... values) {
        try {
            PreparedStatement statement = prepare(sql);
            bind(statement, Arrays.asList(values));
            return statement.executeUpdate();
        } catch (SQLException e) {
            throw new Failure(e);
        }
    }

    /** Executes it for each item, as one batch. */
    <T> void executeAll(String sql, Collection<T> items, Function<T, List<?>> values) {
        if (items.isEmpty()) {
            return;
        }
        try {
            PreparedStatement statement = prepare(sql);
            for (T item : items) {
                bind(statement, values.apply(item));
                statement.addBatch();
            }
            statement.executeBatch();
        } catch (SQLException e) {
            throw new Failure(e);
        }
    }

    private PreparedStatement prepare(String sql) throws SQLException {
        PreparedStatement statement = prepared.get(sql);
        if (statement == null) {
            statement = handle.getConnection().prepareStatement(sql);
            prepared.put(sql, statement);
        }
        return statement;
    }

    private static void bind(PreparedStatement statement, List<?> values) throws SQLException {
        for (int i = 0; i < values.size(); i++) {
            statement.setObject(i + 1, values.get(i));
        }
    }

    @Override
    public void close() {
        try {
            for (PreparedStatement statement : prepared.values()) {
                statement.close();
            }
        } catch (SQLException e) {
            throw new Failure(e);
        }
    }
}
