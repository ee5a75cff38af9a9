package basilisk.counterparty;

import basilisk.book.Row;
import basilisk.book.schema.FailedTrades;
import basilisk.book.schema.FailedTrades.Settlement;
import basilisk.credit.Claim;
import basilisk.credit.Exposure;
import basilisk.credit.Standardised;
import basilisk.fact.Fact;
import basilisk.fact.Phase;
import basilisk.fact.Setting;
import basilisk.rulepack.load.RulePack;
import basilisk.value.In;
import basilisk.value.Numbers;
import basilisk.value.Unit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** A trade that has not settled on time (SA 87, 88). */
public final class FailedTrade extends Fact {
    public static final Phase<FailedTrade> PHASE = new Phase<>("counterparty/settlement", FailedTrade.class);

    public final Settlement settlement;
    public final @In(Unit.DAYS) double daysLate;
    public final double positiveExposure;
    public final double amountDelivered;

    /** The standardised weight of a loan to the counterparty; known for a free delivery. */
    public @In(Unit.WEIGHT) double loanWeight = Numbers.UNKNOWN;

    public @In(Unit.RATE) double capitalShare = Numbers.UNKNOWN;
    public boolean overdue;
    public double ead = Numbers.UNKNOWN;
    public @In(Unit.WEIGHT) double riskWeight = Numbers.UNKNOWN;
    public double rwa = Numbers.UNKNOWN;

    private FailedTrade(Setting setting, Row row, boolean traced) {
        super(setting, row, traced);
        settlement = row.get(FailedTrades.SETTLEMENT);
        daysLate = row.number(FailedTrades.DAYS_LATE);
        positiveExposure = row.number(FailedTrades.POSITIVE_EXPOSURE) * setting.rateOf(row);
        amountDelivered = row.number(FailedTrades.AMOUNT_DELIVERED) * setting.rateOf(row);
    }

    public static List<FailedTrade> weigh(
            RulePack pack, Setting setting, Standardised standardised, List<Row> rows, Predicate<Row> traced) {
        List<FailedTrade> trades = rows.stream()
                .map(row -> new FailedTrade(setting, row, traced.test(row)))
                .toList();
        Map<FailedTrade, Exposure> loans = new LinkedHashMap<>();
        trades.stream()
                .filter(trade -> trade.settlement == Settlement.FREE_DELIVERY)
                .forEach(trade -> loans.put(
                        trade, new Claim(setting.currencyOf(trade.row())).on(standardised.party(trade.row()), trade)));
        standardised.weigh(List.copyOf(loans.values()));
        loans.forEach((trade, loan) -> {
            trade.loanWeight = loan.riskWeight;
            trade.adopt(loan, "counterparty");
        });
        pack.run(PHASE, trades);
        trades.forEach(trade -> trade.require(trade.rwa, "risk-weighted assets"));
        return trades;
    }
}
