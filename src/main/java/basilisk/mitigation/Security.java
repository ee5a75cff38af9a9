package basilisk.mitigation;

import basilisk.book.Row;
import basilisk.book.schema.CollateralItems;
import basilisk.book.schema.CollateralItems.CollateralType;
import basilisk.book.schema.CollateralItems.IssuerType;
import basilisk.book.schema.Counterparties;
import basilisk.book.schema.Counterparties.CounterpartyType;
import basilisk.book.schema.Counterparties.ScraGrade;
import basilisk.book.schema.Exposures;
import basilisk.book.schema.Exposures.Product;
import basilisk.book.schema.Ratings;
import basilisk.credit.Basis;
import basilisk.credit.Claim;
import basilisk.credit.Exposure;
import basilisk.credit.Grade;
import basilisk.credit.Party;
import basilisk.credit.PartyClass;
import basilisk.fact.Fact;
import basilisk.fact.Phase;
import basilisk.fact.Setting;
import basilisk.value.In;
import basilisk.value.Numbers;
import basilisk.value.Unit;
import org.jspecify.annotations.Nullable;

/** An asset that is pledged, lent or borrowed. The rules say whether it is financial collateral, and its ten-day haircut. */
public final class Security extends Fact {
    public static final Phase<Security> PHASE = new Phase<>("mitigation/haircuts", Security.class);

    public final CollateralType collateralType;
    public final double value;
    public final String currency;
    public final Ratings rating;
    public final @In(Unit.YEARS) double residualMaturityYears;
    public final @In(Unit.WEIGHT) double securitisationWeight;

    public @Nullable IssuerType issuerType;
    public Grade grade = Grade.UNRATED;
    public Grade issuerGrade = Grade.UNRATED;
    public boolean eligible;
    public @In(Unit.RATE) double haircut = Numbers.UNKNOWN;

    private final @Nullable Party issuer;
    private @Nullable Exposure claim;

    /** {@code terms} has the columns of {@code collateral}; it is {@code row} itself unless made up. */
    public Security(Setting setting, Row row, boolean traced, Row terms, @Nullable Party issuer) {
        super(setting, row, traced);
        this.issuer = issuer;
        collateralType = terms.get(CollateralItems.TYPE);
        currency = setting.currencyOf(terms);
        value = terms.number(CollateralItems.VALUE) * setting.rateOf(terms);
        rating = terms.getOr(CollateralItems.RATING, Ratings.NONE);
        residualMaturityYears = yearsTo(terms, CollateralItems.MATURITY_DATE, CollateralItems.RESIDUAL_MATURITY_YEARS);
        securitisationWeight = terms.number(CollateralItems.SECURITISATION_WEIGHT);
        issuerType = terms.find(CollateralItems.ISSUER_TYPE);
    }

    /** The debt as an exposure of its own, to be weighed; null for anything else. */
    @Nullable
    Exposure asClaim() {
        if (collateralType != CollateralType.DEBT || issuerType == IssuerType.SECURITISATION) {
            return null;
        }
        Claim debt = new Claim(currency)
                .with(Exposures.PRODUCT, issuerType == IssuerType.COVERED_BOND ? Product.COVERED_BOND : Product.BOND)
                .with(rating.isShortTerm() ? Exposures.SHORT_TERM_RATING : Exposures.ISSUE_RATING, rating);
        if (issuer == null || issuer.counterpartyType == null) {
            debt.with(
                    Counterparties.TYPE,
                    issuerType == IssuerType.SOVEREIGN
                            ? CounterpartyType.SOVEREIGN
                            : issuerType == IssuerType.CORPORATE ? CounterpartyType.CORPORATE : CounterpartyType.BANK);
        }
        claim = debt.on(issuer, this);
        return claim;
    }

    public boolean isIssuedByGroupOf(Party party) {
        return issuer != null && issuer.isInGroupOf(party);
    }

    /** The weight of holding the debt. It is worked out only where the haircut or the simple approach needs it. */
    public @In(Unit.WEIGHT) double ownWeight() {
        return claim == null ? securitisationWeight : claim.riskWeight;
    }

    public @Nullable PartyClass issuerClass() {
        return claim == null ? null : claim.partyClass;
    }

    public boolean issuerIsListed() {
        return claim != null && claim.basis == Basis.LISTED_BODY;
    }

    public @Nullable ScraGrade issuerScraGrade() {
        return issuer == null ? null : issuer.scraGrade;
    }

    Ratings issuerRating() {
        return issuer == null ? Ratings.NONE : issuer.rating;
    }

    public @Nullable Party issuer() {
        return issuer;
    }

    public @Nullable CounterpartyType issuersType() {
        return issuer == null ? null : issuer.counterpartyType;
    }

    public boolean issuerInDefault() {
        return issuer != null && issuer.defaulted;
    }

    public boolean issuerIsInvestmentGrade() {
        return issuer != null && issuer.investmentGrade;
    }
}
