package basilisk.book.schema;

import basilisk.book.BadValue;
import basilisk.book.Column;
import basilisk.book.Problem;
import basilisk.book.Row;
import basilisk.book.Rows;
import basilisk.book.schema.OptionColumns.AffiliateMargin;
import basilisk.book.schema.OptionColumns.CcrMethod;
import basilisk.book.schema.OptionColumns.CollateralMethod;
import basilisk.book.schema.OptionColumns.DefaultFundMethod;
import basilisk.book.schema.OptionColumns.InflationAs;
import basilisk.book.schema.OptionColumns.MarginCalendar;
import basilisk.book.schema.OptionColumns.RealEstateMethod;
import basilisk.value.Codes;
import basilisk.value.In;
import basilisk.value.Unit;
import basilisk.value.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The options that apply to one calculation, as rules see them. {@link OptionColumns} says what each means. */
public final class Options {
    public final boolean externalRatings;
    public final @Nullable String homeCountry;
    public final @In(Unit.WEIGHT) double domesticSovereignWeight;
    public final @In(Unit.NUMBER) double pseOption;
    public final RealEstateMethod realEstateMethod;
    public final Granularity retailGranularity;
    public final boolean equityPhaseIn;
    public final boolean defaulted50;
    public final CollateralMethod collateralMethod;
    public final boolean mitigationBeforeCcf;
    public final boolean slottingPreferential;
    public final boolean foundationEffectiveMaturity;
    public final boolean fixedMaturitySmallFirms;
    public final boolean sizeByAssets;
    public final CcrMethod ccrMethod;
    public final @In(Unit.RATE) double rateShift;
    public final InflationAs inflationAs;
    public final DefaultFundMethod defaultFundMethod;
    public final MarginCalendar marginCalendar;
    public final boolean fxVariationMargin;
    public final AffiliateMargin affiliateMargin;
    public final OptionColumns.CvaMethod cvaMethod;
    public final boolean cvaMaturityCap;
    public final @In(Unit.NUMBER) double lossDataYears;
    public final @In(Unit.AMOUNT) double lossThreshold;
    public final boolean ilmIsOne;
    public final boolean smallBankLosses;
    public final boolean shortLossHistory;
    public final @In(Unit.NUMBER) double ilmMinimum;
    public final boolean outputFloorCap;
    public final @In(Unit.RATE) double gsibSurcharge;
    public final @In(Unit.RATE) double countercyclicalBuffer;
    public final boolean soldProtectionOnce;
    public final boolean exemptReserves;
    public final @In(Unit.RATE) double leverageMinimum;
    public final boolean amountsInReportingCurrency;

    private final Row row;

    private Options(Row row) {
        this.row = row;
        externalRatings = row.get(OptionColumns.EXTERNAL_RATINGS);
        homeCountry = row.find(OptionColumns.HOME_COUNTRY);
        domesticSovereignWeight = row.number(OptionColumns.DOMESTIC_SOVEREIGN_WEIGHT);
        pseOption = row.number(OptionColumns.PSE_OPTION);
        realEstateMethod = row.get(OptionColumns.REAL_ESTATE_METHOD);
        retailGranularity = row.get(OptionColumns.RETAIL_GRANULARITY);
        equityPhaseIn = row.get(OptionColumns.EQUITY_PHASE_IN);
        defaulted50 = row.get(OptionColumns.DEFAULTED_50);
        collateralMethod = row.get(OptionColumns.COLLATERAL_METHOD);
        mitigationBeforeCcf = row.get(OptionColumns.MITIGATION_BEFORE_CCF);
        slottingPreferential = row.get(OptionColumns.SLOTTING_PREFERENTIAL);
        foundationEffectiveMaturity = row.get(OptionColumns.FOUNDATION_EFFECTIVE_MATURITY);
        fixedMaturitySmallFirms = row.get(OptionColumns.FIXED_MATURITY_SMALL_FIRMS);
        sizeByAssets = row.get(OptionColumns.SIZE_BY_ASSETS);
        ccrMethod = row.get(OptionColumns.CCR_METHOD);
        rateShift = row.number(OptionColumns.RATE_SHIFT);
        inflationAs = row.get(OptionColumns.INFLATION_AS);
        defaultFundMethod = row.get(OptionColumns.DEFAULT_FUND_METHOD);
        marginCalendar = row.get(OptionColumns.MARGIN_CALENDAR);
        fxVariationMargin = row.get(OptionColumns.FX_VARIATION_MARGIN);
        affiliateMargin = row.get(OptionColumns.AFFILIATE_MARGIN);
        cvaMethod = row.get(OptionColumns.CVA_METHOD);
        cvaMaturityCap = row.get(OptionColumns.CVA_MATURITY_CAP);
        lossDataYears = row.number(OptionColumns.LOSS_DATA_YEARS);
        lossThreshold = row.number(OptionColumns.LOSS_THRESHOLD);
        ilmIsOne = row.get(OptionColumns.ILM_IS_ONE);
        smallBankLosses = row.get(OptionColumns.SMALL_BANK_LOSSES);
        shortLossHistory = row.get(OptionColumns.SHORT_LOSS_HISTORY);
        ilmMinimum = row.number(OptionColumns.ILM_MINIMUM);
        outputFloorCap = row.get(OptionColumns.OUTPUT_FLOOR_CAP);
        gsibSurcharge = row.number(OptionColumns.GSIB_SURCHARGE);
        countercyclicalBuffer = row.number(OptionColumns.COUNTERCYCLICAL_BUFFER);
        soldProtectionOnce = row.get(OptionColumns.SOLD_PROTECTION_ONCE);
        exemptReserves = row.get(OptionColumns.EXEMPT_RESERVES);
        leverageMinimum = row.number(OptionColumns.LEVERAGE_MINIMUM);
        amountsInReportingCurrency = row.get(OptionColumns.AMOUNTS_IN_REPORTING_CURRENCY);
    }

    /** Reads options given as text, adding what is wrong to {@code problems} under the name {@code source}. */
    public static Options parse(Map<String, String> given, String source, List<Problem> problems) {
        Rows rows = new Rows(OptionColumns.TABLE);
        Row row = rows.append(0);
        given.forEach((name, text) -> {
            Column<?> column = rows.table().column(Codes.normalise(name));
            if (column == null) {
                Set<String> names = rows.table().columnNames();
                problems.add(Problem.error(
                        source,
                        name,
                        "There is no such option." + Codes.suggestion(name, names) + " The options are: "
                                + String.join(", ", names) + "."));
            } else if (!text.isBlank()) {
                try {
                    set(row, column, text.strip());
                } catch (BadValue bad) {
                    problems.add(Problem.error(source, name, bad.reason()));
                }
            }
        });
        if (row.has(OptionColumns.DOMESTIC_SOVEREIGN_WEIGHT) && !row.has(OptionColumns.HOME_COUNTRY)) {
            problems.add(Problem.warning(
                    source, "domestic_sovereign_weight", "It has no effect until home_country is set too."));
        }
        return new Options(row);
    }

    private static <T> void set(Row row, Column<T> column, String text) throws BadValue {
        row.rows().set(row, column, column.type().parse(text));
    }

    /** Every option with the value that applies. */
    public Map<String, Value> applied() {
        Map<String, Value> applied = new LinkedHashMap<>();
        for (Column<?> column : row.table().columns()) {
            applied.put(column.name(), Value.from(row.find(column), Unit.NUMBER));
        }
        return applied;
    }
}
