package basilisk.store;

import java.sql.ResultSet;
import java.sql.SQLException;

/** A calculation in the record, with its place in the chain. */
public record Stored(long seq, String at, Sealed sealed) {
    public String id() {
        return sealed.id();
    }

    static Stored from(ResultSet row) throws SQLException {
        return new Stored(
                row.getLong("seq"),
                row.getString("at"),
                new Sealed(
                        row.getString("id"),
                        row.getString("caller"),
                        row.getString("base"),
                        row.getString("as_of"),
                        row.getString("pack"),
                        row.getString("pack_version"),
                        row.getString("rule_set"),
                        row.getString("product"),
                        row.getString("input"),
                        row.getString("answer"),
                        row.getString("row_counts"),
                        Retry.from(row)));
    }
}
