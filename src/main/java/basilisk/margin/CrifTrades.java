package basilisk.margin;

import basilisk.book.Book;
import basilisk.book.Cells;
import basilisk.book.Column;
import basilisk.book.Ledger;
import basilisk.book.Problem;
import basilisk.book.Row;
import basilisk.book.Rows;
import basilisk.book.schema.Crif;
import basilisk.book.schema.FxRates;
import basilisk.book.schema.NettingSets;
import basilisk.book.schema.SftLegs;
import basilisk.book.schema.Trades;
import basilisk.book.schema.Trades.AssetClass;
import basilisk.fact.Setting;
import basilisk.value.Codes;
import basilisk.value.ExactSum;
import basilisk.value.Numbers;
import basilisk.value.Unit;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns the rows of a CRIF file into trades, by portfolio. */
public final class CrifTrades {
    private static final String USD = "USD";
    private static final Map<String, AssetClass> CLASSES = Map.of(
            "rates",
            AssetClass.INTEREST_RATE,
            "fx",
            AssetClass.FX,
            "credit",
            AssetClass.CREDIT,
            "equity",
            AssetClass.EQUITY,
            "commodity",
            AssetClass.COMMODITY,
            "other",
            AssetClass.OTHER);

    private final Setting setting;
    private final Ledger ledger;
    private final Rows trades = new Rows(Trades.TABLE);
    private final Map<String, List<Row>> rows;
    private final Map<String, List<Agreement.Deal>> deals = new HashMap<>();

    /** A portfolio's rows, and its row of {@code netting_sets} if it has one, stand or fall together. */
    public CrifTrades(Book book, Setting setting, Ledger ledger) {
        this.setting = setting;
        this.ledger = ledger;
        rows = new TreeMap<>(book.rows(Crif.TABLE).by(Crif.PORTFOLIO_ID));
        if (rows.isEmpty()) {
            return;
        }
        ledger.add(
                Problem.warning(
                        Crif.TABLE.name(),
                        null,
                        "A CRIF file holds too little for capital, so its trades are margined only. Give them in trades to have both."));
        Set<String> withTrades =
                new HashSet<>(book.rows(Trades.TABLE).by(Trades.NETTING_SET_ID).keySet());
        withTrades.addAll(book.rows(SftLegs.TABLE).by(SftLegs.NETTING_SET_ID).keySet());
        rows.forEach((portfolio, ofPortfolio) -> {
            Row set = book.rows(NettingSets.TABLE).find(portfolio);
            if (withTrades.contains(portfolio)
                    || (set != null && set.get(NettingSets.CLEARING) != NettingSets.ClearingRole.BILATERAL)) {
                ledger.reject(
                        ofPortfolio.get(0),
                        "portfolio_id",
                        "That netting set is cleared, or has trades or legs in another table. Give a bilateral set's trades in one place.");
            }
            deals.put(portfolio, read(ofPortfolio));
            List<Row> together =
                    Stream.concat(ofPortfolio.stream(), Stream.ofNullable(set)).toList();
            together.stream()
                    .filter(ledger::isRejected)
                    .findFirst()
                    .ifPresent(cause -> together.forEach(row -> ledger.rejectWith(row, null, cause)));
        });
    }

    /** The rates that the file's own amounts imply, for a book that has no {@code fx_rates}. */
    public static Map<String, Double> impliedRates(Ledger ledger, String reportingCurrency) {
        Map<String, Double> dollars = new TreeMap<>(Map.of(USD, 1.0));
        ledger.accepted(Crif.TABLE).stream()
                .filter(row -> row.has(Crif.AMOUNT_CURRENCY)
                        && Math.abs(row.number(Crif.AMOUNT) * row.number(Crif.AMOUNT_USD)) > 0)
                .collect(Collectors.groupingBy(row -> row.get(Crif.AMOUNT_CURRENCY)))
                .forEach((currency, alike) -> dollars.putIfAbsent(
                        currency,
                        ExactSum.of(alike, row -> Math.abs(row.number(Crif.AMOUNT_USD)))
                                / ExactSum.of(alike, row -> Math.abs(row.number(Crif.AMOUNT)))));
        Double base = dollars.get(reportingCurrency);
        if (base == null || dollars.size() == 1) {
            return Map.of();
        }
        dollars.replaceAll((currency, rate) -> rate / base);
        dollars.remove(reportingCurrency);
        String rates = dollars.entrySet().stream()
                .map(rate -> rate.getKey() + " " + Unit.NUMBER.show(rate.getValue()))
                .collect(Collectors.joining(", "));
        ledger.add(Problem.warning(
                FxRates.TABLE.name(),
                null,
                "The book has no rates, so those that the CRIF file's amounts imply are used: " + rates
                        + ". Add the table to use others."));
        return dollars;
    }

    public Set<String> portfolios() {
        return Collections.unmodifiableSet(rows.keySet());
    }

    public List<Row> rows(String portfolio) {
        return rows.getOrDefault(portfolio, List.of());
    }

    public List<Agreement.Deal> deals(String portfolio) {
        return deals.getOrDefault(portfolio, List.of());
    }

    static boolean isForSchedule(Row row) {
        String risk = row.getOr(Crif.RISK_TYPE, "");
        return row.getOr(Crif.IM_MODEL, "SCHEDULE").equals("SCHEDULE")
                && (risk.equals("NOTIONAL") || risk.equals("PV"));
    }

    private List<Agreement.Deal> read(List<Row> ofPortfolio) {
        SortedMap<String, List<Row>> byTrade = new TreeMap<>();
        for (Row row : ofPortfolio) {
            if (!isForSchedule(row)) {
                ledger.warn(
                        row,
                        "im_model",
                        "The row is for another model than the schedule, and its margin is not in these figures. Give that model's result in model_margins.");
            } else if (!row.has(Crif.TRADE_ID)) {
                ledger.reject(row, "trade_id", "A schedule row needs its trade. Fill it in.");
            } else {
                byTrade.computeIfAbsent(row.get(Crif.TRADE_ID), id -> new ArrayList<>())
                        .add(row);
            }
        }
        return byTrade.values().stream()
                .filter(legs -> legs.stream().noneMatch(ledger::isRejected))
                .flatMap(legs -> deal(legs).stream())
                .toList();
    }

    private Optional<Agreement.Deal> deal(List<Row> ofTrade) {
        List<Row> notionals = ofTrade.stream()
                .filter(row -> row.get(Crif.RISK_TYPE).equals("NOTIONAL"))
                .toList();
        if (notionals.size() != 1 || ofTrade.size() != 2) {
            ledger.reject(
                    ofTrade.get(0),
                    "risk_type",
                    "Trade " + Codes.quote(ofTrade.get(0).get(Crif.TRADE_ID))
                            + " needs one Notional row and one PV row. Add or remove a row.");
            return Optional.empty();
        }
        Row notional = notionals.get(0);
        Row value = ofTrade.get(1 - ofTrade.indexOf(notional));
        Cells both = notional.over(value);
        AssetClass assetClass = CLASSES.get(both.getOr(Crif.PRODUCT_CLASS, "").toLowerCase(Locale.ROOT));
        LocalDate end = both.find(Crif.END_DATE);
        double size = Math.abs(amount(notional));
        double mtm = amount(value);
        if (assetClass == null) {
            ledger.reject(
                    notional,
                    "product_class",
                    "The schedule needs one of Rates, FX, Credit, Equity, Commodity and Other. Write the trade's.");
        } else if (end == null) {
            ledger.reject(notional, "end_date", "The schedule needs the trade's end. Fill it in.");
        } else if (Stream.<Column<?>>of(Crif.PRODUCT_CLASS, Crif.END_DATE)
                .anyMatch(column -> value.has(column) && !Objects.equals(value.find(column), both.find(column)))) {
            ledger.reject(
                    value, "end_date", "The trade's two rows differ in their class or their end. Make them agree.");
        } else if (Numbers.known(size + mtm)) {
            Row terms = trades.append(0);
            trades.set(terms, Trades.ID, notional.get(Crif.TRADE_ID));
            trades.set(terms, Trades.ASSET_CLASS, assetClass);
            trades.set(terms, Trades.MATURITY_DATE, end);
            trades.set(terms, Trades.NOTIONAL, size);
            trades.set(terms, Trades.MTM, mtm);
            return Optional.of(new Agreement.Deal(notional, terms));
        }
        return Optional.empty();
    }

    /** The row's amount in the reporting currency. */
    private double amount(Row row) {
        double fromDollars = row.number(Crif.AMOUNT_USD) * setting.rate(USD);
        String currency = row.find(Crif.AMOUNT_CURRENCY);
        double fromOwn = currency == null ? Numbers.UNKNOWN : row.number(Crif.AMOUNT) * setting.rate(currency);
        double amount = setting.currency().equals(USD)
                ? Numbers.orElse(fromDollars, fromOwn)
                : Numbers.orElse(fromOwn, fromDollars);
        if (!Numbers.known(amount)) {
            boolean hasOwn = currency != null && row.has(Crif.AMOUNT);
            ledger.reject(
                    row,
                    "amount",
                    hasOwn || row.has(Crif.AMOUNT_USD)
                            ? setting.missingRate(hasOwn && currency != null ? currency : USD) + " Or report in USD."
                            : "The row needs an amount with its currency, or one in USD. Fill it in.");
        }
        return amount;
    }
}
