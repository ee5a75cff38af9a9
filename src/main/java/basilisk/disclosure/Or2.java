package basilisk.disclosure;

import basilisk.book.Column;
import basilisk.book.Row;
import basilisk.book.schema.BusinessIndicator;
import basilisk.result.Figure;
import basilisk.result.Summary;
import basilisk.value.Numbers;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** OR2: the business indicator, and the accounts behind it. */
final class Or2 {
    private static final int YEARS = 3;

    private final Summary summary;

    /** The years that count, the latest first. */
    private final List<Row> years;

    Or2(Summary summary, List<Row> accounts) {
        this.summary = summary;
        years = accounts.stream()
                .filter(row -> summary.has(Figure.BUSINESS_INDICATOR))
                .sorted(Comparator.comparingDouble(row -> -row.number(BusinessIndicator.YEAR)))
                .limit(YEARS)
                .toList();
    }

    Template template() {
        return Template.of(
                        "OR2",
                        "Business indicator and subcomponents",
                        IntStream.range(0, YEARS).mapToObj(this::heading).toList(),
                        List.of(
                                figure("1", "Interest, lease and dividend component", Figure.INTEREST_COMPONENT),
                                item("1a", "Interest and lease income", BusinessIndicator.INTEREST_INCOME),
                                item("1b", "Interest and lease expense", BusinessIndicator.INTEREST_EXPENSE),
                                item("1c", "Interest earning assets", BusinessIndicator.INTEREST_EARNING_ASSETS),
                                item("1d", "Dividend income", BusinessIndicator.DIVIDEND_INCOME),
                                figure("2", "Services component", Figure.SERVICES_COMPONENT),
                                item("2a", "Fee and commission income", BusinessIndicator.FEE_INCOME),
                                item("2b", "Fee and commission expense", BusinessIndicator.FEE_EXPENSE),
                                item("2c", "Other operating income", BusinessIndicator.OTHER_OPERATING_INCOME),
                                item("2d", "Other operating expense", BusinessIndicator.OTHER_OPERATING_EXPENSE),
                                figure("3", "Financial component", Figure.FINANCIAL_COMPONENT),
                                item("3a", "Net P&L on the trading book", BusinessIndicator.TRADING_BOOK_PNL),
                                item("3b", "Net P&L on the banking book", BusinessIndicator.BANKING_BOOK_PNL),
                                Line.total("4", "BI", Entry.of(summary, Figure.BUSINESS_INDICATOR)),
                                Line.total("5", "Business indicator component (BIC)", Entry.of(summary, Figure.BIC)),
                                Line.item("6a", "BI gross of excluded divested activities"),
                                Line.item("6b", "Reduction in BI due to excluded divested activities")),
                        "Rows 1, 2, 3 and 4 are worked out from averages over the years shown. The lettered rows under them are as the book gives them, with expenses positive and a blank as zero.",
                        "The book's accounts are already without divested activities, so rows 6a and 6b are blank.")
                .blankIf(years.isEmpty(), "figures for operational risk");
    }

    private String heading(int back) {
        return (back == 0 ? "T" : "T-" + back)
                + (back < years.size()
                        ? " (" + Numbers.plain(years.get(back).number(BusinessIndicator.YEAR)) + ")"
                        : "");
    }

    private Line figure(String number, String label, Figure figure) {
        return Line.item(number, label, Entry.of(summary, figure));
    }

    private Line item(String number, String label, Column<Double> column) {
        return new Line(
                number,
                label,
                Line.Rank.PART,
                years.stream().map(row -> Entry.amount(row.number(column))).toList());
    }
}
