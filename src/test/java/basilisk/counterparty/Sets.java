package basilisk.counterparty;

import basilisk.testing.Answer.Line;
import basilisk.testing.Books;

/** Books with one netting set, N1. A later cell replaces an earlier one of the same column. */
final class Sets {
    /** Unmargined, its SA-CCR add-on is 4% of 1,000; under the current exposure method it is 1%. */
    static final String FORWARD = "asset_class=fx underlying=EUR/USD notional=1000 residual_maturity_years=1";

    private Sets() {}

    /** A set with an unrated corporate, which weighs 100%. A dollar is worth a euro, and a pound two. */
    static Books set(String cells) {
        return Books.book()
                .row("fx_rates", "currency=USD rate=1")
                .row("fx_rates", "currency=GBP rate=2")
                .row("netting_sets", "counterparty_type=corporate " + cells);
    }

    /** Adds trades, with semicolons between them. Unless they say otherwise: 1,000 for a year, of no value. */
    static Books trade(Books book, String trades) {
        return rows(book, "trades", "notional=1000 mtm=0 residual_maturity_years=1 ", trades);
    }

    static Books forward(String terms, String cells) {
        return trade(set(terms), FORWARD + " " + cells);
    }

    /** Adds collateral, which is cash unless it says otherwise. */
    static Books margin(Books book, String items) {
        return rows(book, "collateral", "collateral_type=cash ", items);
    }

    /** Adds what we lent and what we received, which is cash unless it says otherwise. */
    static Books leg(Books book, String lent, String received) {
        rows(book, "sft_legs", "collateral_type=cash direction=lent ", lent);
        return rows(book, "sft_legs", "collateral_type=cash direction=received ", received);
    }

    static Line result(Books book) {
        return book.run().row("netting_sets", "N1");
    }

    private static Books rows(Books book, String table, String defaults, String rows) {
        for (String cells : rows.split(";", -1)) {
            if (!cells.isBlank()) {
                book.row(table, "netting_set_id=N1 " + defaults + cells);
            }
        }
        return book;
    }
}
