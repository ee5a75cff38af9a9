package basilisk.counterparty;

import basilisk.book.Row;
import basilisk.book.schema.Ratings;
import basilisk.book.schema.Trades;
import basilisk.book.schema.Trades.AssetClass;
import basilisk.book.schema.Trades.CommodityGroup;
import basilisk.book.schema.Trades.Instrument;
import basilisk.book.schema.Trades.OptionType;
import basilisk.book.schema.Trades.Side;
import basilisk.fact.Fact;
import basilisk.value.In;
import basilisk.value.Numbers;
import basilisk.value.Unit;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the book says of a derivative, with amounts in the reporting currency. {@link Trades} explains each field. */
public abstract class TradeTerms extends Fact {
    private static final Pattern PAIR = Pattern.compile("([^/]+?)\\s*/\\s*([^/]+)|([A-Z]{3})[ .-]?([A-Z]{3})");

    public final String currency;
    public final double notional;
    public final double mtm;
    public final AssetClass assetClass;
    public final Instrument product;
    public final Side direction;
    public final @In(Unit.YEARS) double residualMaturityYears;
    public final @In(Unit.YEARS) double startYears;
    public final @In(Unit.YEARS) double endYears;
    public final @Nullable OptionType optionType;
    public final @In(Unit.YEARS) double exerciseYears;
    public final @In(Unit.NUMBER) double underlyingPrice;
    public final @In(Unit.NUMBER) double strike;
    public final boolean premiumPaid;
    public final @Nullable String underlying;
    public final boolean index;
    public final Ratings referenceRating;
    public final @In(Unit.RATE) double attachment;
    public final @In(Unit.RATE) double detachment;
    public final CommodityGroup commodityGroup;
    public final @Nullable String basis;
    public final boolean volatility;
    public final boolean physicallySettled;
    public final @In(Unit.YEARS) double nextResetYears;
    public final @In(Unit.NUMBER) double fxBasket;

    private final Row terms;

    /** {@code row} has the columns of {@code trades}; it is {@code source} itself unless made from another layout. */
    protected TradeTerms(Fact owner, Row source, Row row) {
        super(owner, source);
        terms = row;
        double rate = setting().rateOf(row);
        currency = setting().currencyOf(row);
        notional = row.number(Trades.NOTIONAL) * rate;
        mtm = row.number(Trades.MTM) * rate;
        assetClass = row.get(Trades.ASSET_CLASS);
        product = row.get(Trades.PRODUCT);
        direction = row.get(Trades.DIRECTION);
        residualMaturityYears = yearsTo(row, Trades.MATURITY_DATE, Trades.RESIDUAL_MATURITY_YEARS);
        if (row.getOr(Trades.MATURITY_DATE, asOf).isBefore(asOf)) {
            warn("maturity_date", "The trade has matured, and is still counted. Remove it once it has settled.");
        }
        startYears = yearsTo(row, Trades.START_DATE, Trades.START_YEARS);
        endYears = Numbers.orElse(yearsTo(row, Trades.END_DATE, Trades.END_YEARS), residualMaturityYears);
        optionType = row.find(Trades.OPTION_TYPE);
        exerciseYears =
                Numbers.orElse(yearsTo(row, Trades.EXERCISE_DATE, Trades.EXERCISE_YEARS), residualMaturityYears);
        underlyingPrice = row.number(Trades.UNDERLYING_PRICE);
        strike = row.number(Trades.STRIKE);
        premiumPaid = row.get(Trades.PREMIUM_PAID);
        underlying = row.find(Trades.UNDERLYING);
        index = row.get(Trades.INDEX);
        referenceRating = row.getOr(Trades.REFERENCE_RATING, Ratings.NONE);
        attachment = row.number(Trades.ATTACHMENT);
        detachment = row.number(Trades.DETACHMENT);
        commodityGroup = row.get(Trades.COMMODITY_GROUP);
        basis = row.find(Trades.BASIS);
        volatility = row.get(Trades.VOLATILITY);
        physicallySettled = row.get(Trades.PHYSICALLY_SETTLED);
        nextResetYears = row.number(Trades.NEXT_RESET_YEARS);
        fxBasket = row.number(Trades.FX_BASKET);
    }

    public final String label() {
        return "trade " + terms.id();
    }

    @Override
    public final boolean isAssumed(String name) {
        return switch (name) {
            case "start_years" -> !terms.has(Trades.START_DATE) && !terms.has(Trades.START_YEARS);
            case "end_years" -> !terms.has(Trades.END_DATE) && !terms.has(Trades.END_YEARS);
            case "exercise_years" -> !terms.has(Trades.EXERCISE_DATE) && !terms.has(Trades.EXERCISE_YEARS);
            default -> terms.equals(row()) && super.isAssumed(name);
        };
    }

    /** A pair such as USD/EUR with its sides in alphabetical order; null if the text is no pair. */
    public final @Nullable String orderedPair(@Nullable String text) {
        List<String> sides = sides(text);
        return sides.isEmpty() ? null : Collections.min(sides) + "/" + Collections.max(sides);
    }

    /** -1 if ordering the pair turns it round, else 1. */
    public final double pairSign(@Nullable String text) {
        List<String> sides = sides(text);
        return !sides.isEmpty() && sides.get(0).compareTo(sides.get(1)) > 0 ? -1 : 1;
    }

    private static List<String> sides(@Nullable String text) {
        Matcher pair = PAIR.matcher(Objects.toString(text, ""));
        int first = !pair.matches() ? 0 : pair.group(1) != null ? 1 : 3;
        return first == 0 ? List.of() : List.of(pair.group(first), pair.group(first + 1));
    }
}
