package basilisk.testing;

import static org.assertj.core.api.Assertions.assertThat;

import basilisk.store.Location;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Objects;
import java.util.stream.Stream;

/** The two databases, on which the record's tests run alike. */
public enum Dbms {
    SQLITE,
    POSTGRES;

    /** A place with no record yet. */
    public Location create(Path folder) throws IOException {
        return new Location(
                folder.resolve("data"),
                this == SQLITE ? null : Postgres.shared().create());
    }

    /** Backs a record up in the documented way, and returns where it is restored. */
    public static Location restoredCopy(Location location, Path folder) throws IOException {
        Path data = folder.resolve("restored");
        if (location.url() != null) {
            return new Location(data, Postgres.shared().restoredCopy(location.url()));
        }
        Command backup = command(location, "backup", "--out", data);
        assertThat(backup.status()).as(backup.err()).isZero();
        return new Location(data, null);
    }

    public static Command command(Location location, Object... words) {
        return Command.run(Stream.concat(
                        Stream.of(words),
                        Stream.of("--data", location.folder(), "--database", Objects.toString(location.url(), "")))
                .toArray());
    }

    /** Runs plain SQL behind the service's back. Each statement has to change something. */
    public static void change(Location location, String... statements) throws SQLException {
        try (Connection connection = connect(location);
                Statement statement = connection.createStatement()) {
            for (String sql : statements) {
                assertThat(statement.executeUpdate(sql)).as(sql).isPositive();
            }
        }
    }

    /** The first value that a query finds. */
    public static String value(Location location, String sql) throws SQLException {
        try (Connection connection = connect(location);
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            assertThat(rows.next()).as(sql).isTrue();
            return rows.getString(1);
        }
    }

    /** The statement that replaces text in a calculation's pieces of one name. */
    public String replaceInPiece(String owner, String name, String from, String to) {
        String content = this == SQLITE
                ? "CAST(replace(CAST(content AS TEXT), '%s', '%s') AS BLOB)"
                : "convert_to(replace(convert_from(content, 'UTF8'), '%s', '%s'), 'UTF8')";
        return "UPDATE pieces SET content = " + content.formatted(from, to) + " WHERE owner = '" + owner
                + "' AND name = '" + name + "'";
    }

    private static Connection connect(Location location) throws SQLException {
        return DriverManager.getConnection(
                location.url() != null
                        ? location.url()
                        : "jdbc:sqlite:" + location.folder().resolve(Location.FILE) + "?busy_timeout=30000");
    }
}
