package basilisk.book.read;

import basilisk.book.schema.SftLegs;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Repos, securities loans and margin loans, each of which FIRE gives as a cash leg and an asset leg. */
final class FireFinancing {
    /** What becomes of the asset. The cash goes the other way. */
    private static final Map<String, String> ASSET = FireRecord.table(
            "lent: repo sell_buy_back bond_loan stock_loan",
            "received: rev_repo buy_sell_back bond_borrow stock_borrow margin_loan");

    private final FireContext fire;
    private final FireSets sets;

    FireFinancing(FireContext fire, FireSets sets) {
        this.fire = fire;
        this.sets = sets;
    }

    void write(List<FireRecord> legs) {
        Map<List<String>, List<FireRecord>> deals = new LinkedHashMap<>();
        for (FireRecord leg : legs) {
            List<String> key = (leg.has("deal_id")
                            ? Stream.of("deal_id")
                            : Stream.of("customer_id", "mna_id", "sft_type", "start_date", "end_date"))
                    .map(field -> String.valueOf(leg.peek(field)))
                    .toList();
            deals.computeIfAbsent(key, same -> new ArrayList<>()).add(leg);
        }
        deals.values().forEach(this::writeDeal);
    }

    private void writeDeal(List<FireRecord> legs) {
        String deal = Objects.requireNonNullElse(
                legs.get(0).peek("deal_id"), legs.get(0).id());
        FireFault unpaired = unpaired(legs);
        for (FireRecord leg : legs) {
            fire.tables().write(SftLegs.TABLE, leg.id(), leg, row -> {
                row.set("netting_set_id", sets.ofFinancing(leg, deal), "mna_id");
                row.set("trade_id", Objects.requireNonNullElse(leg.text("deal_id"), deal), "deal_id");
                row.set("direction", isLent(leg) ? "lent" : "received", "sft_type");
                if (unpaired != null) {
                    throw unpaired;
                }
                map(row);
            });
        }
    }

    private static @Nullable FireFault unpaired(List<FireRecord> legs) {
        try {
            long lent = legs.stream().filter(FireFinancing::isLent).count();
            boolean paired =
                    legs.get(0).has("deal_id") ? lent > 0 && lent < legs.size() : lent == 1 && legs.size() == 2;
            return paired
                    ? null
                    : legs.get(0)
                            .fault(
                                    "deal_id",
                                    "What was given cannot be paired with what was received. Give both legs, under one deal_id.");
        } catch (FireFault fault) {
            return fault;
        }
    }

    private static boolean isLent(FireRecord leg) {
        leg.need("movement");
        return leg.mapped("sft_type", ASSET).equals("lent")
                == leg.oneOf("movement", "asset cash").equals("asset");
    }

    private void map(FireRow row) {
        FireRecord leg = row.source();
        leg.oneOf("status", "bankruptcy_remote non_operational other paid_up");
        if (leg.has("start_date") && !leg.hasReached("start_date")) {
            throw leg.fault(
                    "start_date",
                    "The deal has not started, and we do not map forward repos. Enter it as a commitment.");
        }
        row.set("currency", FireMoney.currency(leg), "currency_code");
        if (leg.is("movement", "cash")) {
            // The type on a cash leg is that of the security against which the cash moved.
            row.set("collateral_type", "cash", "movement");
            row.set("value", FireMoney.signed(leg, "balance").abs(), "balance");
            row.copyDate("settlement_date", "end_date");
        } else {
            row.set("value", FireMoney.signed(leg, "mtm_dirty").abs(), "mtm_dirty");
            row.copy("security_id", "isin_code");
            row.set("floating_rate", leg.is("type", "frn"), "type");
            FireSecurities.describe(row, leg, fire);
        }
    }
}
