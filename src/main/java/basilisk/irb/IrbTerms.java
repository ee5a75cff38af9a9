package basilisk.irb;

import basilisk.book.Row;
import basilisk.book.schema.CashFlows;
import basilisk.book.schema.Exposures;
import basilisk.book.schema.Exposures.SlottingCategory;
import basilisk.credit.Exposure;
import basilisk.fact.Fact;
import basilisk.value.ExactSum;
import basilisk.value.In;
import basilisk.value.Numbers;
import basilisk.value.Unit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the book says of an exposure that only IRB needs. {@link Exposures} explains each field. */
public abstract class IrbTerms extends Fact {
    public final Exposure exposure;
    public final @In(Unit.RATE) double ownLgd;
    public final @In(Unit.RATE) double ownCcf;
    public final @In(Unit.YEARS) double effectiveMaturity;

    /** The time to the payments in {@code cash_flows}, averaged by their amounts. */
    public final @In(Unit.YEARS) double cashFlowMaturity;

    public final @In(Unit.RATE) double elBestEstimate;
    public final boolean managedAsRetail;
    public final boolean strongUnderwriting;
    public final boolean lgdBeforeCollateral;
    public final boolean shortTermExempt;
    public final double defaultDiscount;
    public final @Nullable SlottingCategory slottingCategory;
    public final boolean purchasedReceivables;
    public final @In(Unit.RATE) double poolEl;
    public final boolean poolSenior;
    public final @In(Unit.RATE) double dilutionEl;
    public final boolean dilutionWithinYear;
    public final @In(Unit.YEARS) double unprotectedPurchaseYears;

    IrbTerms(Exposure exposure, List<Row> cashFlows) {
        super(exposure, exposure.row());
        this.exposure = exposure;
        Row terms = exposure.terms();
        ownLgd = terms.number(Exposures.LGD);
        ownCcf = terms.number(Exposures.CCF);
        effectiveMaturity = terms.number(Exposures.EFFECTIVE_MATURITY);
        cashFlowMaturity = cashFlows.isEmpty() ? Numbers.UNKNOWN : averageTime(cashFlows);
        elBestEstimate = terms.number(Exposures.EL_BEST_ESTIMATE);
        managedAsRetail = terms.get(Exposures.MANAGED_AS_RETAIL);
        strongUnderwriting = terms.get(Exposures.STRONG_UNDERWRITING);
        lgdBeforeCollateral = terms.get(Exposures.LGD_BEFORE_COLLATERAL);
        shortTermExempt = terms.get(Exposures.SHORT_TERM_EXEMPT);
        defaultDiscount = exposure.standIn
                ? 0
                : terms.number(Exposures.DEFAULT_DISCOUNT) * setting().rateOf(terms);
        slottingCategory = terms.find(Exposures.SLOTTING_CATEGORY);
        purchasedReceivables = terms.get(Exposures.PURCHASED_RECEIVABLES);
        poolEl = terms.number(Exposures.POOL_EL);
        poolSenior = terms.get(Exposures.POOL_SENIOR);
        dilutionEl = terms.number(Exposures.DILUTION_EL);
        dilutionWithinYear = terms.get(Exposures.DILUTION_WITHIN_YEAR);
        unprotectedPurchaseYears = terms.number(Exposures.UNPROTECTED_PURCHASE_YEARS);
    }

    private double averageTime(List<Row> cashFlows) {
        List<Row> due = cashFlows.stream()
                .filter(flow -> !flow.getOr(CashFlows.PAYMENT_DATE, asOf).isBefore(asOf))
                .toList();
        double timed = ExactSum.of(
                due,
                flow -> flow.number(CashFlows.AMOUNT) * yearsTo(flow, CashFlows.PAYMENT_DATE, CashFlows.PAYMENT_YEARS));
        return timed / ExactSum.of(due, flow -> flow.number(CashFlows.AMOUNT));
    }

    @Override
    public final boolean isAssumed(String name) {
        return exposure.isAssumed(name);
    }

    public final double groupAmountEur() {
        return eur(exposure.peers().groupAmount(), "drawn");
    }

    public final double revolvingAmountEur() {
        return eur(exposure.peers().revolvingAmount(), "drawn");
    }

    public final double annualSalesEur() {
        return eur(exposure.party.annualSales, "annual_sales");
    }

    public final double totalAssetsEur() {
        return eur(exposure.party.totalAssets, "total_assets");
    }

    /** The figure that a firm's size is told by: its sales, or its assets where the option lets them stand in. */
    public final double sizeEur() {
        return Numbers.known(exposure.party.annualSales) || !options.sizeByAssets ? annualSalesEur() : totalAssetsEur();
    }

    private double eur(double amount, String column) {
        return in("EUR", amount, column);
    }
}
