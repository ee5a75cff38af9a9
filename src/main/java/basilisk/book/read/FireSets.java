package basilisk.book.read;

import basilisk.book.schema.NettingSets;
import basilisk.value.Codes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Netting sets: one for each master agreement, and one for each deal that has none. */
final class FireSets {
    /** In business days. */
    private static final Map<String, String> FREQUENCIES =
            FireRecord.table("1: daily daily_settled", "5: weekly", "10: bi_weekly", "20: monthly");

    private record Members(boolean financing, List<FireRecord> legs, List<FireRecord> margin) {}

    private final FireContext fire;
    private final Map<String, Members> sets = new LinkedHashMap<>();

    FireSets(FireContext fire) {
        this.fire = fire;
    }

    String ofDerivative(FireRecord leg, String deal) {
        return join(leg, Objects.requireNonNullElse(leg.peek("mna_id"), "deal:" + deal), false);
    }

    /** Financing does not net with derivatives, even under one agreement. */
    String ofFinancing(FireRecord leg, String deal) {
        return join(leg, "sft:" + Objects.requireNonNullElse(leg.peek("mna_id"), "deal:" + deal), true);
    }

    private String join(FireRecord leg, String id, boolean financing) {
        sets.computeIfAbsent(id, same -> new Members(financing, new ArrayList<>(), new ArrayList<>()))
                .legs()
                .add(leg);
        return id;
    }

    /** To be asked once the derivatives have joined. */
    String ofMargin(FireRecord security) {
        String id = security.need("mna_id");
        Members members = sets.get(id);
        if (members == null) {
            throw security.fault(
                    "mna_id",
                    "No derivative is under " + Codes.quote(id)
                            + ", and margin is read only with its trades. Add them.");
        }
        members.margin().add(security);
        return id;
    }

    void write() {
        Set<String> named = new HashSet<>();
        sets.forEach((id, members) -> {
            fire.tables().write(NettingSets.TABLE, id, members.legs().get(0), row -> map(row, members));
            members.legs()
                    .forEach(leg ->
                            Stream.of("mna_id", "csa_id").forEach(field -> named.add(String.valueOf(leg.peek(field)))));
        });
        fire.records().of("agreement").stream()
                .filter(agreement -> !named.contains(agreement.id()))
                .forEach(agreement -> fire.notes().leftOut(agreement, "no trade is under it"));
    }

    private void map(FireRow row, Members members) {
        FireRecord first = row.source();
        for (String field : List.of("mna_id", "csa_id", "customer_id", "cr_approach")) {
            members.legs().forEach(leg -> requireSame(leg, first, field));
            members.margin().stream()
                    .filter(item -> item.has(field) && first.has(field))
                    .forEach(item -> requireSame(item, first, field));
        }
        if (!FireCredit.approach(first).equals("sa")) {
            members.legs()
                    .forEach(leg -> Stream.of("pd_irb", "lgd_irb").forEach(field -> requireSame(leg, first, field)));
        }
        FireCredit.estimates(row);
        FireRecord master = first.has("mna_id") ? fire.records().named(first, "mna_id", "agreement") : null;
        FireRecord support = first.has("csa_id") ? fire.records().named(first, "csa_id", "agreement") : null;
        if (master == null && support != null) {
            throw first.fault(
                    "mna_id", "It has a csa_id and no master agreement, so its margin belongs to no set. Fill it in.");
        }
        if (master != null && master.has("customer_id") && first.has("customer_id")) {
            requireSame(master, first, "customer_id");
        }
        FireRecord naming = master != null && master.has("customer_id") ? master : first;
        FireRecord customer = fire.records().named(naming, "customer_id", "customer");
        row.set("counterparty_id", fire.parties().idOf(customer), "customer_id");
        if (customer.is("type", "ccp qccp")) {
            row.set("clearing", "member", "customer_id");
        }
        if (members.legs().stream().anyMatch(leg -> leg.hasReached("default_date"))) {
            row.set("defaulted", true, "default_date");
        }
        if (members.financing()) {
            row.set(
                    "margin_lending",
                    members.legs().stream().anyMatch(leg -> leg.is("sft_type", "margin_loan")),
                    "sft_type");
            row.set(
                    "banking_book",
                    members.legs().stream().allMatch(leg -> "banking_book".equals(leg.text("regulatory_book"))),
                    "regulatory_book");
            row.set(
                    "fair_valued",
                    members.legs().stream()
                            .anyMatch(leg -> String.valueOf(leg.text("accounting_treatment"))
                                    .matches("fv_.*|held_for_trading.*")),
                    "accounting_treatment");
        }
        FireRecord terms = support == null ? master : support;
        if (master != null && terms != null) {
            agreements(row, master, terms, members.financing());
        }
        if (members.financing() && (terms == null || !terms.has("margin_frequency"))) {
            fire.notes()
                    .add(
                            first,
                            "No agreement gives a margin_frequency, so the financing is taken to be revalued daily.");
        }
    }

    private void agreements(FireRow row, FireRecord master, FireRecord terms, boolean financing) {
        row.set("netting_enforceable", master.text("netting_restriction") == null, master, "netting_restriction");
        FireRecord priced = terms.has("base_currency_code") ? terms : master;
        if (priced.has("base_currency_code")) {
            row.set("currency", FireMoney.currency(priced, "base_currency_code"), priced, "base_currency_code");
        }
        if (row.source().has("csa_id") || (financing && terms.has("margin_frequency"))) {
            row.set("margined", true, "csa_id");
            row.set("margin_frequency_days", terms.mapped("margin_frequency", FREQUENCIES), terms, "margin_frequency");
            row.set("threshold", FireMoney.amountOrZero(terms, "threshold"), terms, "threshold");
            row.set("mta", FireMoney.amountOrZero(terms, "minimum_transfer_amount"), terms, "minimum_transfer_amount");
        } else if (terms.has("margin_frequency")) {
            fire.notes()
                    .add(
                            terms,
                            "It has a margin_frequency, and no trade names it in csa_id, so the set counts as unmargined.");
        }
        master.markMapped();
        terms.markMapped();
    }

    private static void requireSame(FireRecord record, FireRecord first, String field) {
        if (!Objects.equals(record.text(field), first.text(field))) {
            throw record.fault(
                    field,
                    "It differs from that of " + Codes.quote(first.id())
                            + ", in the same netting set. Make them agree, or use two agreements.");
        }
    }
}
