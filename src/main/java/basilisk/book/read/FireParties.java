package basilisk.book.read;

import basilisk.book.schema.Counterparties;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Customers, issuers and guarantors. Each becomes a counterparty when a position first names it. */
final class FireParties {
    static final List<String> KINDS = List.of("customer", "issuer", "guarantor");

    private static final String SMES = "sme micro_sme small_sme medium_sme supported_sme";
    private static final Map<String, String> TYPES = FireRecord.table(
            "sovereign: central_govt sovereign",
            "central_bank: central_bank",
            "international_org: intl_org",
            "mdb: mdb",
            "pse: pse other_pse local_authority regional_govt statutory_board social_security_fund",
            "bank: credit_institution building_society credit_union federal_credit_union state_credit_union"
                    + " national_bank non_member_bank state_member_bank state_owned_bank",
            "securities_firm: investment_firm",
            "other_financial: financial financial_holding other_financial unregulated_financial insurer pmi pic"
                    + " pension_fund fund ciu hedge_fund mmkt_fund private_equity_fund private_fund real_estate_fund"
                    + " unincorp_inv_fund deposit_broker",
            "corporate: corporate partnership unincorporated_biz charity community_charity housing_coop"
                    + " social_housing_entity property_spe " + SMES,
            "individual: individual natural_person",
            "ccp: ccp qccp");
    private static final Map<String, String> GRADES = FireRecord.table("A: a a_plus", "B: b", "C: c");

    private final FireRecords records;
    private final FireTables tables;
    private final FireMoney money;
    private final FireNotes notes;
    private final Map<FireRecord, String> written = new HashMap<>();
    private final Map<String, Set<String>> sovereigns = new HashMap<>();

    FireParties(FireRecords records, FireTables tables, FireMoney money, FireNotes notes) {
        this.records = records;
        this.tables = tables;
        this.money = money;
        this.notes = notes;
        all().filter(party -> party.is("type", "central_govt sovereign") && party.has("country_code"))
                .forEach(this::noteSovereign);
    }

    private void noteSovereign(FireRecord state) {
        try {
            String rating = FireRatings.longTerm(state);
            if (!rating.isEmpty()) {
                sovereigns
                        .computeIfAbsent(state.need("country_code"), country -> new HashSet<>())
                        .add(rating);
            }
        } catch (FireFault fault) {
            // Other parties' weights may rest on it, so it is rejected even if no position names it.
            idOf(state);
        }
    }

    private Stream<FireRecord> all() {
        return KINDS.stream().flatMap(kind -> records.of(kind).stream());
    }

    /** Our id for the party that a record names in customer_id, issuer_id or guarantor_id. */
    String named(FireRecord from, String kind) {
        return idOf(records.named(from, kind + "_id", kind));
    }

    String idOf(FireRecord party) {
        String id = written.get(party);
        if (id != null) {
            return id;
        }
        // Each kind has ids of its own, so one id is one party only if the records agree.
        FireRecord first = KINDS.stream()
                .flatMap(kind -> Stream.ofNullable(records.find(kind, party.id())))
                .findFirst()
                .orElse(party);
        if (!first.equals(party) && first.hasSameFields(party)) {
            id = idOf(first);
        } else {
            id = first.equals(party) ? party.id() : party.kind() + ":" + party.id();
            if (!first.equals(party)) {
                notes.add(party, "A party of another kind has this id and other fields, so they count as two.");
            }
            tables.write(Counterparties.TABLE, id, party, this::map);
        }
        written.put(party, id);
        return id;
    }

    private void map(FireRow row) {
        FireRecord party = row.source();
        String type = party.mapped("type", TYPES);
        row.set("counterparty_type", type, "type");
        row.copy("name", party.has("name") ? "name" : "legal_entity_name");
        if (party.has("country_code")) {
            // A subdivision, as in US-NY, lies in its country.
            row.set("country", party.need("country_code").replaceFirst("-\\w+$", ""), "country_code");
        }
        if (party.flag("intra_group", false)) {
            row.set("group_id", "own", "intra_group");
        } else {
            Stream.of("risk_group_id", "ultimate_parent_id", "parent_id")
                    .filter(party::has)
                    .findFirst()
                    .ifPresent(field -> row.copy("group_id", field));
        }
        ratings(row);
        size(row, "annual_sales", "turnover");
        size(row, "total_assets", "total_assets");
        row.copy("pd", "pd_irb");
        if (party.hasReached("bankruptcy_date")) {
            row.set("defaulted", true, "bankruptcy_date");
        }
        if (party.is("type", "qccp")) {
            row.set("qccp", true, "type");
        }
        if (party.is("type", SMES) && !party.has("turnover")) {
            notes.add(party, "An SME without turnover is weighed as a large firm. Add its turnover.");
        }
        if (FireRecord.isAmong(type, "mdb international_org")) {
            notes.add(party, "FIRE does not say whether the body is one that weighs 0%, so it is taken not to be.");
        }
    }

    private void ratings(FireRow row) {
        FireRecord party = row.source();
        String rating = FireRatings.longTerm(party);
        if (rating.isEmpty()) {
            FireRatings.requireUnrated(party);
        }
        row.set("rating", rating, "snp_lt");
        List<String> ofState =
                List.copyOf(sovereigns.getOrDefault(String.valueOf(party.peek("country_code")), Set.of()));
        if (ofState.size() == 1) {
            row.set("sovereign_rating", ofState.get(0), "country_code");
        } else if (ofState.size() > 1) {
            notes.add(party, "The records of its sovereign differ in their ratings, so that counts as unrated.");
        }
        if (party.has("scra")) {
            row.set("scra_grade", party.mapped("scra", GRADES), "scra");
        }
        if (party.is("scra", "a_plus")) {
            notes.add(party, "The scra a_plus counts as A, since the lower weight needs the bank's ratios.");
        }
        if (party.oneOf("internal_rating", "investment non_investment").equals("investment")) {
            row.set("investment_grade", true, "internal_rating");
        }
    }

    private void size(FireRow row, String column, String field) {
        FireRecord party = row.source();
        if (party.has(field)) {
            BigDecimal amount = FireMoney.amount(party, field);
            row.set(
                    column,
                    money.convert(amount, FireMoney.currency(party), money.relyOnReporting(), party, field),
                    field);
        }
    }

    void noteTheRest() {
        all().filter(party -> !written.containsKey(party))
                .forEach(party -> notes.leftOut(party, "no position that was mapped is a claim on it"));
    }
}
