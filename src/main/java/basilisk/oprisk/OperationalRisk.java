package basilisk.oprisk;

import static basilisk.book.schema.BusinessIndicator.*;

import basilisk.book.Row;
import basilisk.fact.Fact;
import basilisk.fact.Phase;
import basilisk.fact.Setting;
import basilisk.value.ExactSum;
import basilisk.value.In;
import basilisk.value.Numbers;
import basilisk.value.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The bank's operational risk (OPR 4 to 13). Its accounts are averages over the years that count. */
public final class OperationalRisk extends Fact {
    /** The years that count. */
    public static final Phase<OperationalRisk> WINDOW = new Phase<>("oprisk/window", OperationalRisk.class);

    public final int lastYear;
    public @In(Unit.NUMBER) double firstYear = Numbers.UNKNOWN;
    public @In(Unit.YEARS) double lossYears = Numbers.UNKNOWN;

    /** The business indicator, the multiplier and the capital. */
    public static final Phase<OperationalRisk> CAPITAL = new Phase<>("oprisk/capital", OperationalRisk.class);

    public final boolean hasLossData;

    public double interestComponent = Numbers.UNKNOWN;
    public double servicesComponent = Numbers.UNKNOWN;
    public double financialComponent = Numbers.UNKNOWN;
    public double businessIndicator = Numbers.UNKNOWN;
    public double bic = Numbers.UNKNOWN;
    public boolean firstBucket;
    public boolean usesLosses;
    public @In(Unit.NUMBER) double lowestIlm;
    public double lossComponent = Numbers.UNKNOWN;
    public @In(Unit.NUMBER) double ilm = 1;
    public double capital = Numbers.UNKNOWN;
    public double rwa = Numbers.UNKNOWN;

    final List<Row> years = new ArrayList<>();
    final List<LossEvent> events = new ArrayList<>();

    OperationalRisk(Setting setting, Row latest, boolean traced, boolean hasLossData) {
        super(setting, latest, traced);
        lastYear = (int) latest.number(YEAR);
        this.hasLossData = hasLossData;
    }

    public List<LossEvent> events() {
        return Collections.unmodifiableList(events);
    }

    public double netInterest() {
        return average(year -> Math.abs(year.number(INTEREST_INCOME) - year.number(INTEREST_EXPENSE)));
    }

    public double interestEarningAssets() {
        return average(year -> year.number(INTEREST_EARNING_ASSETS));
    }

    public double dividendIncome() {
        return average(year -> year.number(DIVIDEND_INCOME));
    }

    public double feeIncome() {
        return average(year -> year.number(FEE_INCOME));
    }

    public double feeExpense() {
        return average(year -> year.number(FEE_EXPENSE));
    }

    public double otherOperatingIncome() {
        return average(year -> year.number(OTHER_OPERATING_INCOME));
    }

    public double otherOperatingExpense() {
        return average(year -> year.number(OTHER_OPERATING_EXPENSE));
    }

    public double tradingBookPnl() {
        return average(year -> Math.abs(year.number(TRADING_BOOK_PNL)));
    }

    public double bankingBookPnl() {
        return average(year -> Math.abs(year.number(BANKING_BOOK_PNL)));
    }

    public double countedLosses() {
        return ExactSum.of(events, event -> event.counted);
    }

    private double average(ToDoubleFunction<Row> item) {
        return ExactSum.of(years, item) / years.size();
    }
}
