package basilisk.book.read;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A derivative's notional, direction and underlying, from its legs. In FIRE a long leg is one that we receive. */
final class FireTerms {
    private static final Map<String, String> GROUPS = FireRecord.table(
            "electricity: electricity",
            "oil_gas: oil gas coal energy",
            "gold: gold",
            "precious_metals: precious_metals silver platinum palladium",
            "metals: metals",
            "agricultural: agri coffee corn sugar",
            "other: co co_other");

    private final FireContext fire;
    private final FireRow row;
    private final List<FireRecord> legs;
    private final FireRecord first;

    FireTerms(FireContext fire, FireRow row, List<FireRecord> legs) {
        this.fire = fire;
        this.row = row;
        this.legs = legs;
        first = legs.get(0);
    }

    /** Returns the currency of the notional. */
    String map(String risk, String product) {
        boolean option = product.equals("option");
        for (FireRecord leg : legs) {
            leg.oneOf("leg_type", option ? "call put" : "fixed floating indexed");
        }
        if (option) {
            option();
        }
        return switch (risk) {
            case "fx" -> option ? fxOption() : fx();
            case "interest_rate", "inflation" -> rates(option);
            default -> onUnderlying(risk, option);
        };
    }

    private static boolean isReceived(FireRecord leg) {
        return leg.is("position", "long");
    }

    private void direction(boolean isLong) {
        row.set("direction", isLong ? "long" : "short", "position");
    }

    private FireRecord leg(boolean received) {
        if (legs.size() < 2) {
            throw first.fault("deal_id", "The trade's other leg is missing. Give both legs the same deal_id.");
        }
        return isReceived(first) == received ? first : legs.get(1);
    }

    private void option() {
        if (legs.size() > 1) {
            throw first.fault("leg_type", "Each leg of an option is a call or a put. Fill it in.");
        }
        direction(isReceived(first));
        row.set("option_type", first.need("leg_type"), "leg_type");
        row.set("strike", first.number("strike"), "strike");
        String price = first.has("supervisory_price") ? "supervisory_price" : "underlying_price";
        row.set("underlying_price", first.number(price), price);
        row.copyDate("exercise_date", "last_exercise_date");
    }

    private String rates(boolean option) {
        String type = first.oneOf("type", "vanilla_swap ois mtm_swap fra swaption cap_floor");
        BigDecimal notional = FireMoney.amount(first, "notional_amount");
        row.set("notional", notional, "notional_amount");
        if (type.equals("swaption")) {
            row.copyDate("start_date", first.has("next_exercise_date") ? "next_exercise_date" : "end_date");
            row.set(
                    "exercise_date",
                    first.date(first.has("last_exercise_date") ? "last_exercise_date" : "end_date"),
                    "end_date");
            row.set("end_date", first.date("last_payment_date"), "last_payment_date");
            if (first.need("settlement_type").equals("physical")) {
                row.copyDate("maturity_date", "last_payment_date");
            }
            return FireMoney.currency(first);
        }
        row.copyDate("start_date", "start_date");
        if (type.equals("fra") && legs.size() == 1) {
            direction(first.need("leg_type").equals("fixed") != isReceived(first));
        } else if (!option) {
            swap(leg(true), leg(false));
        }
        return FireMoney.currency(first);
    }

    private void swap(FireRecord received, FireRecord paid) {
        if (!FireMoney.currency(received).equals(FireMoney.currency(paid))) {
            throw paid.fault("currency_code", "The legs differ in it. Correct one, or make the type xccy.");
        }
        if (FireMoney.amount(received, "notional_amount").compareTo(FireMoney.amount(paid, "notional_amount")) != 0) {
            throw paid.fault("notional_amount", "The legs differ in it. Give both the same.");
        }
        boolean paysFixed = paid.need("leg_type").equals("fixed");
        boolean receivesFixed = received.need("leg_type").equals("fixed");
        if (paysFixed != receivesFixed) {
            direction(paysFixed);
        } else if (paid.is("leg_type", "floating") && received.is("leg_type", "floating")) {
            row.set("basis", index(received) + "/" + index(paid), "underlying_index");
        } else if (!paysFixed && !paid.need("leg_type").equals(received.need("leg_type"))) {
            direction(received.is("leg_type", "indexed"));
        } else {
            throw paid.fault("leg_type", "The legs have the same, so the swap has no direction. Correct one.");
        }
    }

    private static String index(FireRecord leg) {
        return (leg.need("underlying_index") + " " + Objects.toString(leg.text("underlying_index_tenor"), ""))
                .replace('/', '_')
                .strip();
    }

    private String fx() {
        FireRecord bought = leg(true);
        FireRecord sold = leg(false);
        return pair(
                FireMoney.currency(bought),
                FireMoney.amount(bought, "notional_amount"),
                FireMoney.currency(sold),
                FireMoney.amount(sold, "notional_amount"));
    }

    private String fxOption() {
        String own = FireMoney.currency(first);
        String other = FireMoney.currency(first, "underlying_currency_code");
        double spot = fire.money()
                .convert(BigDecimal.ONE, own, other, first, "underlying_price")
                .doubleValue();
        double price = first.number("underlying_price").doubleValue();
        if (Math.abs(Math.log(price * spot)) < Math.abs(Math.log(price / spot))) {
            throw first.fault(
                    "underlying_price",
                    "It seems to be the wrong way up. Quote it and the strike as " + other + " per one " + own + ".");
        }
        BigDecimal notional = FireMoney.amount(first, "notional_amount");
        return pair(own, notional, other, notional.multiply(first.number("strike")));
    }

    /** The column asks for the foreign leg, or the larger if both are foreign. */
    private String pair(String base, BigDecimal ofBase, String quote, BigDecimal ofQuote) {
        if (base.equals(quote)) {
            throw first.fault("currency_code", "Both sides of the trade are in " + base + ". Correct one.");
        }
        row.set("underlying", base + "/" + quote, "currency_code");
        String home = fire.money().relyOnReporting();
        boolean inBase = quote.equals(home)
                || (!base.equals(home)
                        && fire.money()
                                        .convert(ofBase, base, quote, first, "notional_amount")
                                        .compareTo(ofQuote)
                                >= 0);
        row.set("notional", inBase ? ofBase : ofQuote, "notional_amount");
        return inBase ? base : quote;
    }

    /** Credit, equity and commodity trades go by the leg that follows the underlying. */
    private String onUnderlying(String risk, boolean option) {
        List<FireRecord> following = legs.stream()
                .filter(leg -> !leg.is("leg_type", "fixed floating"))
                .toList();
        if (following.size() != 1) {
            throw first.fault(
                    "leg_type", "One leg of the deal must be indexed, to show which side of the underlying we are on.");
        }
        FireRecord leg = following.get(0);
        if (!option) {
            direction(isReceived(leg));
        }
        if (leg.has("notional_amount") || !leg.has("underlying_quantity")) {
            row.set("notional", FireMoney.amount(leg, "notional_amount"), leg, "notional_amount");
        } else {
            fire.notes()
                    .add(
                            leg,
                            "Its notional is underlying_quantity times underlying_price, with the price in whole units of currency.");
            row.set(
                    "notional",
                    leg.number("underlying_quantity").multiply(leg.number("underlying_price")),
                    leg,
                    "underlying_quantity");
        }
        String name = leg.text(leg.has("underlying_security_id") ? "underlying_security_id" : "underlying_index");
        if (risk.equals("commodity")) {
            row.set("commodity_group", leg.mapped("asset_class", GROUPS), leg, "asset_class");
            boolean general = leg.is("asset_class", "agri co co_other energy metals precious_metals");
            name = general ? name : leg.need("asset_class");
        } else {
            boolean index = leg.oneOf("asset_class", "cr_index cr_single eq_index eq_single")
                    .endsWith("index");
            row.set("index", index, leg, "asset_class");
            if (risk.equals("credit")) {
                name = credit(leg, index, name);
            }
        }
        if (name == null) {
            throw leg.fault("underlying_security_id", "The underlying is needed. Name it here or in underlying_index.");
        }
        row.set("underlying", name, leg, "underlying_security_id");
        return FireMoney.currency(leg);
    }

    /** Returns the reference name. */
    private @Nullable String credit(FireRecord leg, boolean index, @Nullable String name) {
        leg.oneOf("type", "cds");
        row.copyDate("start_date", "start_date");
        FireRecord reference;
        if (!index && leg.has("underlying_issuer_id")) {
            reference = fire.records().named(leg, "underlying_issuer_id", "issuer");
        } else {
            reference = fire.records().named(leg, "underlying_security_id", "security");
            if (reference.has("attachment_point") || reference.has("detachment_point")) {
                throw leg.fault(
                        "underlying_security_id", "A tranche is not mapped. Calculate it from the table trades.");
            }
            if (!index) {
                String field = reference.has("underlying_issuer_id") ? "underlying_issuer_id" : "issuer_id";
                reference = fire.records().named(reference, field, "issuer");
            }
        }
        String rating = FireRatings.longTerm(reference);
        if (rating.isEmpty()) {
            FireRatings.requireUnrated(reference);
        }
        row.set("reference_rating", rating, reference, "snp_lt");
        return index ? name : reference.id();
    }
}
