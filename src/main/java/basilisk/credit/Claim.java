package basilisk.credit;

import basilisk.book.Column;
import basilisk.book.Row;
import basilisk.book.Rows;
import basilisk.book.schema.Exposures;
import basilisk.fact.Fact;
import basilisk.fact.Setting;
import org.jspecify.annotations.Nullable;

/** Describes a stand-in exposure: by default a long-term senior unsecured claim, with no amount. */
public final class Claim {
    private final Rows rows = new Rows(Exposures.TABLE);
    private final Row terms = rows.append(0);

    public Claim(String currency) {
        rows.set(terms, Exposures.CURRENCY, currency);
    }

    /** Sets a column of {@code exposures}, or of its counterparty, unless the value is null. */
    public <T> Claim with(Column<T> column, @Nullable T value) {
        if (value != null) {
            rows.set(terms, column, value);
        }
        return this;
    }

    /** The claim on this party, or on one that the claim itself describes. Its problems are those of {@code asker}. */
    public Exposure on(@Nullable Party party, Fact asker) {
        return on(party, asker.setting(), asker.row(), asker.trail().isTraced());
    }

    public Exposure on(@Nullable Party party, Setting setting, Row asker, boolean traced) {
        return new Exposure(setting, asker, traced, terms, new Party(terms.over(party == null ? null : party.cells())));
    }
}
