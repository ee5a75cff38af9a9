package basilisk.credit;

import basilisk.book.Cells;
import basilisk.book.Countries;
import basilisk.book.Row;
import basilisk.book.Rows;
import basilisk.book.schema.Counterparties;
import basilisk.book.schema.Counterparties.CounterpartyType;
import basilisk.book.schema.Counterparties.ScraGrade;
import basilisk.book.schema.Ratings;
import basilisk.value.In;
import basilisk.value.Unit;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A counterparty as one row sees it. {@link Counterparties} says what each field means. */
public final class Party {
    public final @Nullable String id;

    /** Its group's id, else its own; null where it has neither. */
    public final @Nullable String group;

    public final @Nullable String country;
    public final @Nullable CounterpartyType counterpartyType;
    public final @Nullable String entityCode;
    public final Ratings rating;
    public final @In(Unit.NUMBER) double ecaScore;
    public final Ratings sovereignRating;
    public final @In(Unit.NUMBER) double dueDiligenceSteps;
    public final boolean treatedAsSovereign;
    public final boolean bankEquivalent;
    public final @Nullable ScraGrade scraGrade;
    public final @In(Unit.RATE) double cet1Ratio;
    public final @In(Unit.RATE) double leverageRatio;
    public final @Nullable String localCurrency;
    public final double annualSales;
    public final double totalAssets;
    public final boolean investmentGrade;
    public final boolean regulated;
    public final @Nullable String incomeCurrency;
    public final boolean defaulted;
    public final @In(Unit.RATE) double pd;

    public final boolean systemic;
    public final boolean qccp;
    public final @Nullable LocalDate qccpUntil;
    public final boolean coreMarketParticipant;

    private final Cells cells;

    public Party(Cells cells) {
        this.cells = cells;
        id = cells.find(Counterparties.ID);
        group = cells.has(Counterparties.GROUP_ID) ? cells.find(Counterparties.GROUP_ID) : id;
        country = cells.find(Counterparties.COUNTRY);
        counterpartyType = cells.find(Counterparties.TYPE);
        entityCode = cells.find(Counterparties.ENTITY_CODE);
        rating = cells.getOr(Counterparties.RATING, Ratings.NONE);
        ecaScore = cells.number(Counterparties.ECA_SCORE);
        sovereignRating = cells.getOr(Counterparties.SOVEREIGN_RATING, Ratings.NONE);
        dueDiligenceSteps = cells.number(Counterparties.DUE_DILIGENCE_STEPS);
        treatedAsSovereign = cells.get(Counterparties.TREATED_AS_SOVEREIGN);
        bankEquivalent = cells.get(Counterparties.BANK_EQUIVALENT);
        scraGrade = cells.find(Counterparties.SCRA_GRADE);
        cet1Ratio = cells.number(Counterparties.CET1_RATIO);
        leverageRatio = cells.number(Counterparties.LEVERAGE_RATIO);
        localCurrency = cells.find(Counterparties.LOCAL_CURRENCY);
        annualSales = cells.number(Counterparties.ANNUAL_SALES);
        totalAssets = cells.number(Counterparties.TOTAL_ASSETS);
        investmentGrade = cells.get(Counterparties.INVESTMENT_GRADE);
        regulated = cells.get(Counterparties.REGULATED);
        incomeCurrency = cells.find(Counterparties.INCOME_CURRENCY);
        defaulted = cells.get(Counterparties.DEFAULTED);
        systemic = cells.get(Counterparties.SYSTEMIC);
        qccp = cells.get(Counterparties.QCCP);
        qccpUntil = cells.find(Counterparties.QCCP_UNTIL);
        coreMarketParticipant = cells.get(Counterparties.CORE_MARKET_PARTICIPANT);
        pd = cells.number(Counterparties.PD);
    }

    /** The counterparty that a row names, with any of its columns that stand on the row itself. */
    public static Party of(Row row, Rows counterparties) {
        return new Party(row.over(counterparties.find(row.find(Counterparties.ID))));
    }

    public Cells cells() {
        return cells;
    }

    public @Nullable String countryCurrency() {
        return country == null ? null : Countries.currencyOf(country);
    }

    public boolean isInGroupOf(Party other) {
        return (group != null && group.equals(other.group)) || (id != null && id.equals(other.id));
    }
}
