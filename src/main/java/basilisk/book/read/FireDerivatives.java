package basilisk.book.read;

import basilisk.book.schema.Trades;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Gathers the legs of derivatives into trades, and maps what all trades have. */
final class FireDerivatives {
    private static final Map<String, String> CLASSES = FireRecord.table(
            "interest_rate: ir",
            "inflation: inflation",
            "fx: fx",
            "credit: cr cr_index cr_single",
            "equity: eq eq_index eq_single",
            "commodity: agri co co_other coal coffee corn electricity energy gas gold metals oil palladium platinum"
                    + " precious_metals silver sugar");
    private static final Map<String, String> PRODUCTS = FireRecord.table(
            "swap: vanilla_swap ois mtm_swap cds",
            "forward: forward fra future ndf spot",
            "option: option swaption cap_floor",
            "cross_currency_swap: xccy nds");

    private final FireContext fire;
    private final FireSets sets;

    FireDerivatives(FireContext fire, FireSets sets) {
        this.fire = fire;
        this.sets = sets;
    }

    void write() {
        Map<String, List<FireRecord>> deals = new LinkedHashMap<>();
        for (FireRecord leg : fire.records().of("derivative")) {
            if (leg.is("purpose", "reference")) {
                fire.notes().leftOut(leg, "it only describes an underlying");
            } else {
                deals.computeIfAbsent(
                                leg.has("deal_id") ? "deal " + leg.peek("deal_id") : "leg " + leg.id(),
                                same -> new ArrayList<>())
                        .add(leg);
            }
        }
        for (List<FireRecord> legs : deals.values()) {
            String deal = Objects.requireNonNullElse(
                    legs.get(0).peek("deal_id"), legs.get(0).id());
            if (legs.size() > 1 && legs.stream().allMatch(leg -> leg.is("leg_type", "call put"))) {
                // Each option of a collar or a spread is a trade.
                legs.forEach(leg -> write(leg.id(), deal, List.of(leg)));
            } else {
                write(deal, deal, legs);
            }
        }
    }

    private void write(String id, String deal, List<FireRecord> legs) {
        fire.tables().write(Trades.TABLE, id, legs.get(0), row -> {
            List<String> joined = legs.stream()
                    .map(leg -> sets.ofDerivative(leg, deal))
                    .distinct()
                    .toList();
            row.set("netting_set_id", joined.get(0), "mna_id");
            check(legs);
            map(row, legs);
            legs.forEach(FireRecord::markMapped);
        });
    }

    private void check(List<FireRecord> legs) {
        FireRecord first = legs.get(0);
        if (legs.size() > 2) {
            throw first.fault(
                    "deal_id",
                    "The deal has " + legs.size() + " legs, and we pair two at most. Give each trade its own deal_id.");
        }
        for (FireRecord leg : legs) {
            leg.check();
            leg.text("deal_id");
            leg.need("position");
            leg.oneOf("position", "long short");
            if (leg.has("status")) {
                throw leg.fault("status", "An unsettled trade is not mapped. Give it in the table failed_trades.");
            }
            if (leg.oneOf("purpose", "back_to_back cva_hedge").equals("cva_hedge")) {
                fire.notes()
                        .add(leg, "It counts as a trade, and as a hedge of CVA only if the table cva_hedges lists it.");
            }
            boolean sameEnd = leg.date("end_date").equals(first.date("end_date"));
            for (String field : List.of("type", "mna_id", "end_date")) {
                if (field.equals("end_date") ? !sameEnd : !Objects.equals(leg.text(field), first.text(field))) {
                    throw leg.fault(
                            field, "It differs from that of the deal's other leg. Make them agree, or give two deals.");
                }
            }
        }
        if (legs.size() == 2 && first.need("position").equals(legs.get(1).need("position"))) {
            throw first.fault("position", "Both legs of the deal have the same. Make the one that we pay short.");
        }
    }

    private void map(FireRow row, List<FireRecord> legs) {
        FireRecord first = legs.get(0);
        String product = first.mapped("type", PRODUCTS);
        // The leg that pays for an equity or credit return may be marked as rates.
        List<String> classes = legs.stream()
                .map(leg -> leg.mapped("asset_class", CLASSES))
                .distinct()
                .toList();
        if (classes.size() > 1 && !classes.contains("interest_rate")) {
            throw first.fault("asset_class", "The legs of the deal differ in it. Give both the primary risk.");
        }
        String risk = product.equals("cross_currency_swap")
                ? "fx"
                : classes.stream()
                        .filter(name -> !name.equals("interest_rate"))
                        .findFirst()
                        .orElse("interest_rate");
        row.set("asset_class", risk, "asset_class");
        row.set("product", product, "type");
        row.copyDate("trade_date", "trade_date");
        row.copyDate("maturity_date", "end_date");
        row.set(
                "physically_settled",
                first.oneOf("settlement_type", "cash physical").equals("physical"),
                "settlement_type");
        String currency = new FireTerms(fire, row, legs).map(risk, product);
        row.set("currency", currency, "currency_code");
        row.set("mtm", value(legs, currency), "mtm_dirty");
    }

    /** The deal's value stands on one leg, or is spread over both. */
    private BigDecimal value(List<FireRecord> legs, String currency) {
        List<FireRecord> valued = legs.stream()
                .filter(leg -> leg.has("mtm_dirty") || leg.has("mtm_clean"))
                .toList();
        BigDecimal sum = BigDecimal.ZERO;
        for (FireRecord leg : valued.isEmpty() ? legs : valued) {
            BigDecimal value = FireMoney.signed(leg, "mtm_dirty");
            if (leg.oneOf("asset_liability", "asset liability").equals("liability") && value.signum() > 0) {
                fire.notes().add(leg, "It is a liability with a positive mtm_dirty, which is taken for what we owe.");
                value = value.negate();
            }
            sum = sum.add(fire.money().convert(value, FireMoney.currency(leg), currency, leg, "mtm_dirty"));
        }
        return sum;
    }
}
