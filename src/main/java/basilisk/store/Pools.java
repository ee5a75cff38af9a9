package basilisk.store;

import basilisk.book.Refusal;
import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;
import java.util.Objects;
import org.postgresql.ds.PGSimpleDataSource;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteException;
import org.sqlite.SQLiteOpenMode;

/** Connects to either database, set so that a commit has reached the disk and a lost server is soon noticed. */
final class Pools {
    private Pools() {}

    static HikariDataSource open(Location location) {
        HikariConfig pool = new HikariConfig();
        pool.setMaximumPoolSize(10);
        pool.setMinimumIdle(1);
        pool.setConnectionTimeout(3000);
        pool.setValidationTimeout(1000);
        String url = location.url();
        if (url == null) {
            pool.setDataSource(sqlite(location));
            // Closing the last connection removes the write-ahead log, which would be taken for a lost record.
            pool.setMaxLifetime(0);
            // Every caller waits for a checkpoint, so let the log grow to 64 MB between two. It is as durable.
            pool.setConnectionInitSql("PRAGMA wal_autocheckpoint = 16384");
        } else {
            pool.setDataSource(postgres(url));
            pool.setConnectionInitSql("SELECT set_config('synchronous_commit', 'on', false)"
                    + " WHERE current_setting('synchronous_commit') = 'off'");
        }
        try {
            return new HikariDataSource(pool);
        } catch (HikariPool.PoolInitializationException e) {
            throw Unavailable.because(e);
        }
    }

    /** Whether the database is sound, and has only turned down one statement's values. */
    static boolean isRejection(Throwable failure) {
        return failure.getCause() instanceof SQLException cause
                && (cause instanceof SQLiteException
                        ? cause.getErrorCode() == SQLiteErrorCode.SQLITE_CONSTRAINT.code
                                || cause.getErrorCode() == SQLiteErrorCode.SQLITE_TOOBIG.code
                        : String.valueOf(cause.getSQLState()).matches("(22|23|54)..."));
    }

    static void createFile(Location location) {
        try {
            Files.createDirectories(location.folder());
            if (Files.exists(location.file())) {
                return;
            }
            if (location.file().getFileSystem().supportedFileAttributeViews().contains("posix")) {
                // It holds the bank's book and the hashes of passwords.
                Files.createFile(
                        location.file(),
                        PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
            } else {
                Files.createFile(location.file());
            }
        } catch (IOException e) {
            throw new Refusal("The data folder " + location.folder() + " cannot be written. Give --data another.");
        }
    }

    private static SQLiteDataSource sqlite(Location location) {
        createFile(location);
        SQLiteConfig config = new SQLiteConfig();
        config.setJournalMode(SQLiteConfig.JournalMode.WAL);
        config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        // An empty file must not take the place of a record that was deleted.
        config.resetOpenMode(SQLiteOpenMode.CREATE);
        config.setBusyTimeout(30_000);
        config.setGetGeneratedKeys(false);
        SQLiteDataSource source = new SQLiteDataSource(config);
        source.setUrl("jdbc:sqlite:" + location.file().toUri());
        return source;
    }

    private static PGSimpleDataSource postgres(String url) {
        PGSimpleDataSource source = new PGSimpleDataSource();
        try {
            source.setUrl(url);
        } catch (IllegalArgumentException holdsThePassword) {
            throw new Refusal("The database's URL is malformed. Write jdbc:postgresql://HOST:PORT/NAME?user=USER.");
        }
        source.setReWriteBatchedInserts(true);
        source.setSocketTimeout(source.getSocketTimeout() == 0 ? 30 : source.getSocketTimeout());
        // An instance that hangs inside a transaction must not hold the chain for ever.
        source.setOptions(Objects.toString(source.getOptions(), "") + " -c idle_in_transaction_session_timeout=60s");
        return source;
    }
}
