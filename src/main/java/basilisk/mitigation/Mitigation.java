package basilisk.mitigation;

import basilisk.book.Book;
import basilisk.book.Column;
import basilisk.book.Row;
import basilisk.book.Rows;
import basilisk.book.schema.CollateralItems;
import basilisk.book.schema.CollateralItems.CollateralType;
import basilisk.book.schema.Exposures;
import basilisk.book.schema.Guarantees;
import basilisk.book.schema.OptionColumns.CollateralMethod;
import basilisk.credit.Claim;
import basilisk.credit.Exposure;
import basilisk.credit.Party;
import basilisk.credit.Standardised;
import basilisk.fact.Phase;
import basilisk.rulepack.load.RulePack;
import basilisk.value.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Takes the protection of a batch of exposures through the rules: collateral first, then guarantees. */
public final class Mitigation {
    public static final List<Phase<?>> PHASES = List.of(
            Security.PHASE,
            Cover.START,
            Collateral.PHASE,
            Guarantee.PHASE,
            Protection.MISMATCH,
            Protection.COUNTING,
            Cover.RESULT);

    /** Netting, then the lightest first, and last what costs a first loss; ties go by id, so that the order of rows does not matter. */
    private static final Comparator<Protection> ORDER = Comparator.comparing((Protection item) -> item.lowersLgd)
            .thenComparing(item -> item.materialityThreshold > 0)
            .thenComparingDouble(item -> item.coveredWeight)
            .thenComparingDouble(item -> item.coveredLossRate)
            .thenComparing(Protection::label);

    private final RulePack pack;
    private final Standardised standardised;
    private final Map<String, List<Row>> collateral;
    private final Map<String, List<Row>> guarantees;

    public Mitigation(RulePack pack, Standardised standardised, Book book) {
        this.pack = pack;
        this.standardised = standardised;
        collateral = book.rows(CollateralItems.TABLE).by(CollateralItems.EXPOSURE_ID);
        guarantees = book.rows(Guarantees.TABLE).by(Guarantees.EXPOSURE_ID);
    }

    public boolean protects(Exposure exposure) {
        return !exposure.standIn
                && (collateral.containsKey(exposure.row().id())
                        || guarantees.containsKey(exposure.row().id()));
    }

    /** Counts the collateral; under IRB that includes the property on the exposure's own row. */
    public void applyCollateral(List<Cover> covers) {
        pack.run(Cover.START, covers);
        List<Collateral> items = new ArrayList<>();
        for (Cover cover : covers) {
            cover.require(cover.base, "amount for protection to meet");
            for (Row row : collateral.getOrDefault(cover.row().id(), List.of())) {
                Party issuer = standardised.party(row.find(CollateralItems.ISSUER_ID));
                cover.collateral()
                        .add(new Collateral(
                                cover,
                                new Security(cover.setting(), row, cover.trail().isTraced(), row, issuer),
                                row));
            }
            if (cover.irb && cover.usesCollateral && cover.exposure.securedOn != null) {
                cover.collateral().add(mortgage(cover));
            }
            items.addAll(cover.collateral());
        }
        Set<Security> simple = items.stream()
                .filter(item -> !item.cover.irb && item.options.collateralMethod == CollateralMethod.SIMPLE)
                .map(item -> item.security)
                .collect(Collectors.toSet());
        new Haircuts(pack, standardised)
                .assess(items.stream().map(item -> item.security).toList(), simple::contains);
        items.forEach(item -> item.adopt(item.security, null));
        pack.run(Collateral.PHASE, items);
        count(items);
    }

    private static Collateral mortgage(Cover cover) {
        Rows rows = new Rows(CollateralItems.TABLE);
        Row terms = rows.append(0);
        rows.set(terms, CollateralItems.TYPE, CollateralType.REAL_ESTATE);
        rows.set(terms, CollateralItems.CURRENCY, cover.exposure.currency);
        rows.set(terms, CollateralItems.ELIGIBLE, cover.exposure.propertyCriteriaMet);
        return new Collateral(
                cover, new Security(cover.setting(), cover.row(), cover.trail().isTraced(), terms, null), terms);
    }

    /** Counts the guarantees and adds up the parts. {@code quoter} prices direct claims on the guarantors. */
    public void applyGuarantees(List<Cover> covers, Function<List<Exposure>, List<Quote>> quoter) {
        record Pending(Cover cover, Row row, int direct, int counter) {}
        List<Pending> pending = new ArrayList<>();
        List<Exposure> claims = new ArrayList<>();
        for (Cover cover : covers) {
            for (Row row : guarantees.getOrDefault(cover.row().id(), List.of())) {
                boolean countered = row.has(Guarantees.COUNTER_GUARANTOR_ID);
                pending.add(new Pending(cover, row, claims.size(), countered ? claims.size() + 1 : -1));
                claims.add(claim(cover, row, Guarantees.GUARANTOR_ID));
                if (countered) {
                    claims.add(claim(cover, row, Guarantees.COUNTER_GUARANTOR_ID));
                }
            }
        }
        standardised.weigh(claims);
        List<Quote> quotes = quoter.apply(claims);
        List<Guarantee> items = pending.stream()
                .map(one -> new Guarantee(
                        one.cover(),
                        one.row(),
                        quotes.get(one.direct()),
                        one.counter() < 0 ? null : quotes.get(one.counter())))
                .toList();
        pack.run(Guarantee.PHASE, items);
        count(items);
        pack.run(Cover.RESULT, covers);
        covers.forEach(cover -> cover.require(cover.rwa, "risk-weighted assets after mitigation"));
    }

    private Exposure claim(Cover cover, Row guarantee, Column<String> provider) {
        String currency = cover.setting().currencyOf(guarantee);
        Party party = standardised.party(guarantee.find(provider));
        // SA 205: the home sovereign's weight carries over where guarantee and funding are both in its currency.
        Exposure claim = new Claim(currency)
                .with(
                        Exposures.DOMESTIC_CURRENCY_FUNDED,
                        cover.exposure.domesticCurrencyFunded && currency.equals(cover.exposure.currency))
                .with(Exposures.APPROACH, Exposures.Approach.FIRB)
                .with(
                        Exposures.EFFECTIVE_MATURITY,
                        Numbers.known(cover.effectiveMaturity()) ? cover.effectiveMaturity() : null)
                .on(party, cover.setting(), guarantee, cover.trail().isTraced());
        if (party == null || party.counterpartyType == null) {
            claim.reject(provider.name(), "That counterparty has no counterparty_type. Fill it in, in counterparties.");
        }
        return claim;
    }

    /** Each round takes every exposure's next item, since an item can only cover what earlier ones have left. */
    private void count(List<? extends Protection> items) {
        pack.run(Protection.MISMATCH, items);
        List<List<Protection>> rounds = new ArrayList<>();
        Map<Cover, Integer> seen = new HashMap<>();
        for (Protection item : items.stream().sorted(ORDER).toList()) {
            int round = seen.merge(item.cover, 1, Integer::sum) - 1;
            if (round == rounds.size()) {
                rounds.add(new ArrayList<>());
            }
            rounds.get(round).add(item);
        }
        for (List<Protection> round : rounds) {
            round.forEach(item -> item.available = item.cover.availableTo(item));
            pack.run(Protection.COUNTING, round);
            for (Protection item : round) {
                item.require(item.counted * item.coveredWeight, "amount and weight");
                item.cover.take(item);
                item.cover.adopt(item, item.label());
            }
        }
    }
}
