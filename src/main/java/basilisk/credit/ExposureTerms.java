package basilisk.credit;

import basilisk.book.Cells;
import basilisk.book.Column;
import basilisk.book.Row;
import basilisk.book.schema.Counterparties;
import basilisk.book.schema.Exposures;
import basilisk.book.schema.Exposures.Approach;
import basilisk.book.schema.Exposures.EquityType;
import basilisk.book.schema.Exposures.OffBalanceType;
import basilisk.book.schema.Exposures.Product;
import basilisk.book.schema.Exposures.ProjectPhase;
import basilisk.book.schema.Exposures.PropertyType;
import basilisk.book.schema.Exposures.SpecialisedLending;
import basilisk.book.schema.Ratings;
import basilisk.fact.Fact;
import basilisk.fact.Setting;
import basilisk.value.In;
import basilisk.value.Numbers;
import basilisk.value.Spans;
import basilisk.value.Unit;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What the book says of an exposure, with amounts in the reporting currency. {@link Exposures} explains each field. */
public abstract class ExposureTerms extends Fact {
    public final Party party;
    public final String currency;
    public final Product product;
    public final double drawn;
    public final double undrawn;
    public final double specificProvisions;
    public final @In(Unit.DAYS) double daysPastDue;
    public final OffBalanceType offBalanceType;
    public final @Nullable OffBalanceType underlyingOffBalanceType;
    public final @In(Unit.MONTHS) double originalMaturityMonths;
    public final @In(Unit.YEARS) double residualMaturityYears;
    public final Ratings issueRating;
    public final Ratings shortTermRating;
    public final boolean tradeFinance;
    public final boolean domesticCurrencyFunded;
    public final boolean transactor;
    public final boolean currencyHedged;
    public final boolean coveredBondCriteriaMet;
    public final EquityType equityType;
    public final @Nullable SpecialisedLending specialisedLending;
    public final ProjectPhase projectPhase;
    public final @Nullable PropertyType propertyType;
    public final @Nullable String propertyId;
    public final double propertyValue;
    public final double seniorLiens;
    public final double pariPassuLiens;
    public final boolean propertyCriteriaMet;
    public final boolean cashFlowDependent;
    public final boolean primaryResidence;
    public final boolean adc;
    public final boolean adcPresold;
    public final Approach approach;
    public final @In(Unit.NUMBER) double nthToDefault;

    /** The bank's, where it gave one; a pack that weighs by category fills the blanks. */
    public @In(Unit.NUMBER) double assetCategory;

    /** Not a row of {@code exposures}, but a claim made up to find the weight of a guarantor, issuer or netting set. */
    public final boolean standIn;

    private final Row terms;

    ExposureTerms(Setting setting, Row row, boolean traced, Row terms, Party party) {
        super(setting, row, traced);
        this.terms = terms;
        this.party = party;
        standIn = !row.equals(terms);
        double rate = standIn ? 1 : setting.rateOf(terms);
        currency = setting.currencyOf(terms);
        product = terms.get(Exposures.PRODUCT);
        drawn = terms.number(Exposures.DRAWN) * rate;
        undrawn = terms.number(Exposures.UNDRAWN) * rate;
        specificProvisions = terms.number(Exposures.SPECIFIC_PROVISIONS) * rate;
        daysPastDue = terms.number(Exposures.DAYS_PAST_DUE);
        offBalanceType = terms.get(Exposures.OFF_BALANCE_TYPE);
        underlyingOffBalanceType = terms.find(Exposures.UNDERLYING_OFF_BALANCE_TYPE);
        LocalDate start = terms.find(Exposures.START_DATE);
        LocalDate end = terms.find(Exposures.MATURITY_DATE);
        double months = start == null || end == null ? Numbers.UNKNOWN : Spans.months(start, end);
        originalMaturityMonths = agreed(months, terms, Exposures.ORIGINAL_MATURITY_MONTHS, 1);
        residualMaturityYears = yearsTo(terms, Exposures.MATURITY_DATE, Exposures.RESIDUAL_MATURITY_YEARS);
        issueRating = terms.getOr(Exposures.ISSUE_RATING, Ratings.NONE);
        shortTermRating = terms.getOr(Exposures.SHORT_TERM_RATING, Ratings.NONE);
        tradeFinance = terms.get(Exposures.TRADE_FINANCE);
        domesticCurrencyFunded = terms.get(Exposures.DOMESTIC_CURRENCY_FUNDED);
        transactor = terms.get(Exposures.TRANSACTOR);
        currencyHedged = terms.get(Exposures.CURRENCY_HEDGED);
        coveredBondCriteriaMet = terms.get(Exposures.COVERED_BOND_CRITERIA_MET);
        equityType = terms.get(Exposures.EQUITY_TYPE);
        specialisedLending = terms.find(Exposures.SPECIALISED_LENDING);
        projectPhase = terms.get(Exposures.PROJECT_PHASE);
        propertyType = terms.find(Exposures.PROPERTY_TYPE);
        propertyId = terms.find(Exposures.PROPERTY_ID);
        propertyValue = terms.number(Exposures.PROPERTY_VALUE) * rate;
        seniorLiens = terms.number(Exposures.SENIOR_LIENS) * rate;
        pariPassuLiens = terms.number(Exposures.PARI_PASSU_LIENS) * rate;
        propertyCriteriaMet = terms.get(Exposures.PROPERTY_CRITERIA_MET);
        cashFlowDependent = terms.get(Exposures.CASH_FLOW_DEPENDENT);
        primaryResidence = terms.get(Exposures.PRIMARY_RESIDENCE);
        adc = terms.get(Exposures.ADC);
        adcPresold = terms.get(Exposures.ADC_PRESOLD);
        nthToDefault = terms.number(Exposures.NTH_TO_DEFAULT);
        approach = terms.get(Exposures.APPROACH);
        assetCategory = terms.number(Exposures.ASSET_CATEGORY);
    }

    /** The row that holds the terms; for a stand-in, a made-up one. */
    public final Row terms() {
        return terms;
    }

    @Override
    protected final Cells cells() {
        return terms.over(party.cells());
    }

    @Override
    public final boolean isAssumed(String name) {
        Column<?> column = (standIn ? Counterparties.TABLE : Exposures.TABLE).column(name);
        return column != null && column.fallback() != null && !cells().has(column);
    }

    /** The original maturity, or else the residual one, which is the least that it can be. */
    public final @In(Unit.MONTHS) double termMonths() {
        return Numbers.orElse(originalMaturityMonths, residualMaturityYears * 12);
    }

    public final double annualSalesEur() {
        return in("EUR", party.annualSales, "annual_sales");
    }

    public final @In(Unit.RATIO) double provisionRatio() {
        return Numbers.share(specificProvisions, drawn);
    }

    public final boolean inHomeCountry() {
        return party.country != null && party.country.equals(options.homeCountry);
    }

    public final boolean inBorrowersCurrency() {
        return currency.equals(party.localCurrency == null ? party.countryCurrency() : party.localCurrency);
    }

    public final boolean incomeInOtherCurrency() {
        return party.incomeCurrency != null && !party.incomeCurrency.equals(currency);
    }
}
