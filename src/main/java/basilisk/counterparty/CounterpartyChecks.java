package basilisk.counterparty;

import basilisk.book.Book;
import basilisk.book.Column;
import basilisk.book.Ledger;
import basilisk.book.Row;
import basilisk.book.Rows;
import basilisk.book.schema.CollateralItems;
import basilisk.book.schema.CollateralItems.CollateralType;
import basilisk.book.schema.Counterparties;
import basilisk.book.schema.Counterparties.CounterpartyType;
import basilisk.book.schema.Exposures;
import basilisk.book.schema.FailedTrades;
import basilisk.book.schema.FailedTrades.Settlement;
import basilisk.book.schema.NettingSets;
import basilisk.book.schema.NettingSets.ClearingRole;
import basilisk.book.schema.SftLegs;
import basilisk.book.schema.Trades;
import basilisk.credit.ExposureChecks;
import basilisk.credit.Party;
import basilisk.mitigation.ProtectionChecks;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** What netting sets and their rows must hold whatever the method, beyond each cell being readable. */
public final class CounterpartyChecks {
    private static final List<Column<?>> OF_A_SECURITY = List.of(
            CollateralItems.TYPE,
            SftLegs.CURRENCY,
            SftLegs.FLOATING_RATE,
            CollateralItems.ISSUER_ID,
            CollateralItems.ISSUER_TYPE,
            CollateralItems.RATING,
            CollateralItems.MATURITY_DATE,
            CollateralItems.RESIDUAL_MATURITY_YEARS);

    private CounterpartyChecks() {}

    public static void check(Book book, Ledger ledger) {
        Rows counterparties = book.rows(Counterparties.TABLE);
        book.rows(NettingSets.TABLE).forEach(row -> checkSet(row, counterparties, ledger));
        book.rows(Trades.TABLE).forEach(row -> checkTrade(row, ledger));
        checkLegs(book, ledger);
        for (Row row : book.rows(FailedTrades.TABLE)) {
            boolean free = row.find(FailedTrades.SETTLEMENT) == Settlement.FREE_DELIVERY;
            Column<Double> needed = free ? FailedTrades.AMOUNT_DELIVERED : FailedTrades.POSITIVE_EXPOSURE;
            if (row.has(FailedTrades.SETTLEMENT) && !row.isFilled(needed)) {
                ledger.reject(
                        row,
                        needed.name(),
                        "This kind of settlement needs the amount. Fill it in; write 0 if there is none.");
            }
            if (free) {
                ExposureChecks.checkCounterparty(row, counterparties, ledger);
            }
        }
    }

    private static void checkSet(Row row, Rows counterparties, Ledger ledger) {
        ExposureChecks.checkCounterparty(row, counterparties, ledger);
        if (row.get(NettingSets.APPROACH) == Exposures.Approach.SLOTTING) {
            ledger.reject(row, "approach", "A netting set cannot be slotted. Use sa, firb or airb.");
        }
        CounterpartyType type = Party.of(row, counterparties).counterpartyType;
        if (type != null
                && (type == CounterpartyType.CCP) != (row.get(NettingSets.CLEARING) == ClearingRole.MEMBER)
                && row.get(NettingSets.CLEARING) != ClearingRole.CLIENT) {
            ledger.warn(
                    row,
                    "clearing",
                    "A set is cleared as member exactly when its counterparty is a ccp, and here only one of the two is so. Check both.");
        }
    }

    public static void checkTrade(Row row, Ledger ledger) {
        if (!row.isFilled(Trades.MATURITY_DATE) && !row.isFilled(Trades.RESIDUAL_MATURITY_YEARS)) {
            ledger.reject(
                    row,
                    "residual_maturity_years",
                    "A trade needs its maturity. Fill in maturity_date or residual_maturity_years.");
        }
        if (row.get(Trades.PRODUCT) == Trades.Instrument.TRANCHE
                && row.getOr(Trades.ASSET_CLASS, Trades.AssetClass.CREDIT) != Trades.AssetClass.CREDIT) {
            ledger.reject(row, "product", "A tranche is a credit trade. Correct product or asset_class.");
        }
        if (row.get(Trades.PRODUCT) != Trades.Instrument.OPTION
                && !row.isUnreadable(Trades.PRODUCT)
                && row.has(Trades.OPTION_TYPE)) {
            ledger.reject(
                    row, "product", "The row has an option_type, and its product is not option. Correct one of them.");
        }
    }

    private static void checkLegs(Book book, Ledger ledger) {
        Set<String> withTrades = book.rows(Trades.TABLE).stream()
                .map(row -> row.getOr(Trades.NETTING_SET_ID, ""))
                .collect(Collectors.toSet());
        Map<String, List<Row>> legs = book.rows(SftLegs.TABLE).by(SftLegs.NETTING_SET_ID);
        legs.forEach((setId, ofSet) -> {
            Row set = book.rows(NettingSets.TABLE).find(setId);
            List<Row> loose =
                    ofSet.stream().filter(leg -> !leg.has(SftLegs.TRADE_ID)).toList();
            if (set != null && !set.get(NettingSets.NETTING_ENFORCEABLE) && loose.size() > 2) {
                ledger.reject(
                        loose.get(0),
                        "trade_id",
                        "Netting is not enforceable, so each transaction stands alone, and these legs do not say which is theirs. Fill it in.");
            }
            Map<String, Row> securities = new HashMap<>();
            for (Row leg : ofSet) {
                ProtectionChecks.checkSecurity(leg, ledger);
                String security =
                        leg.find(CollateralItems.TYPE) == CollateralType.CASH ? null : leg.find(SftLegs.SECURITY_ID);
                Row first = security == null ? leg : securities.computeIfAbsent(security, id -> leg);
                OF_A_SECURITY.stream()
                        .filter(column -> !Objects.equals(first.find(column), leg.find(column)))
                        .findFirst()
                        .ifPresent(column -> ledger.reject(
                                leg,
                                column.name(),
                                "It differs from that of " + first.label()
                                        + ", which has the same security_id. Describe one security in one way."));
            }
        });
        for (Row row : book.rows(CollateralItems.TABLE)) {
            String set = row.getOr(CollateralItems.NETTING_SET_ID, "");
            if (legs.containsKey(set) && !withTrades.contains(set)) {
                ledger.reject(
                        row,
                        "netting_set_id",
                        "That set holds securities financing and no derivatives. Give its collateral as a row of sft_legs.");
            }
        }
    }
}
