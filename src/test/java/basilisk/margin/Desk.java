package basilisk.margin;

import basilisk.result.ResultRow;
import basilisk.testing.Answer;
import basilisk.testing.Answer.Line;
import basilisk.testing.Books;
import java.time.YearMonth;
import java.util.List;

/** Books for the margin rules. A later cell replaces an earlier one of the same column. */
final class Desk {
    static final String OPTION = "product=option option_type=call strike=1 underlying_price=1 ";

    private Desk() {}

    /** A set, N1, with a bank of the group G. A dollar is worth half a euro. */
    static Books set(String cells) {
        return set(Books.book().row("fx_rates", "currency=USD rate=0.5"), cells);
    }

    /** Adds the next set, with the same defaults. */
    static Books set(Books book, String cells) {
        return book.row("netting_sets", "counterparty_type=bank rating=A group_id=G " + cells);
    }

    /** Adds trades, with semicolons between them: by default in N1, a swap of 1,000 for a year, of no value. */
    static Books trade(Books book, String trades) {
        return rows(book, "trades", "asset_class=interest_rate notional=1000 mtm=0 residual_maturity_years=1 ", trades);
    }

    /** A set with no threshold that needs initial margin of 1% of 10,000 = 100 each way. */
    static Books owing(String terms, double value) {
        return trade(set("im_threshold=0 " + terms), "notional=10000 mtm=" + value);
    }

    /** Adds collateral: by default in N1, segregated cash that we received as variation margin. */
    static Books margin(Books book, String items) {
        return rows(book, "collateral", "collateral_type=cash segregated=true ", items);
    }

    /** Gives a group's notionals for consecutive months. */
    static Books notionals(Books book, String group, String firstMonth, double... amounts) {
        for (int i = 0; i < amounts.length; i++) {
            book.row(
                    "aggregate_notionals",
                    "group_id=" + group + " month="
                            + YearMonth.parse(firstMonth).plusMonths(i) + " notional=" + (long) amounts[i]);
        }
        return book;
    }

    static Line result(Books book) {
        return book.run().row("margin_sets", "N1");
    }

    static Line group(Books book) {
        return book.run().row("margin_groups", "G");
    }

    static List<String> findings(Answer answer) {
        return answer.rows().stream()
                .filter(row -> row.table().name().equals("margin_findings"))
                .map(ResultRow::id)
                .toList();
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
