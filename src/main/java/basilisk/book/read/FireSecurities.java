package basilisk.book.read;

import basilisk.book.schema.CollateralItems;
import basilisk.book.schema.Exposures;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** FIRE's securities: holdings, guarantees that we have issued, margin, and the legs of securities financing. */
final class FireSecurities {
    private static final String DEBT =
            "bond bill_of_exchange cd commercial_paper debt emtn frn index_linked mtn treasury";
    private static final String RESERVES = "cb_reserve cb_restricted_reserve cash_ratio_deposit";
    private static final Map<String, String> PRODUCTS = FireRecord.table(
            "bond: " + DEBT,
            "covered_bond: covered_bond",
            "equity: common equity main_index_equity pref_share share share_agg speculative_unlisted",
            "cash: cash",
            "loan: " + RESERVES);
    private static final Map<String, String> PROMISES = FireRecord.table(
            "credit_substitute: acceptance financial financial_guarantee financial_sloc guarantee standby",
            "transaction_contingent: performance performance_bond performance_guarantee performance_sloc warranty",
            "trade_letter_of_credit: documentary");
    private static final Map<String, String> PLEDGES = FireRecord.table(
            "debt: covered_bond " + DEBT,
            "cash: cash",
            "main_index_equity: main_index_equity",
            "listed_equity: common equity share share_agg");
    private static final String FAIR_VALUE =
            "fv_.*|available_for_sale|held_for_trading.*|ntnd_fv_.*|.*_fvo|trading_gaap";

    private final FireContext fire;
    private final Set<String> described = new HashSet<>();

    FireSecurities(FireContext fire) {
        this.fire = fire;
        fire.records().of("collateral").forEach(item -> described.add(String.valueOf(item.peek("security_id"))));
        fire.records()
                .of("derivative")
                .forEach(leg -> described.add(String.valueOf(leg.peek("underlying_security_id"))));
    }

    void write(FireSets sets) {
        List<FireRecord> legs = new ArrayList<>();
        for (FireRecord security : fire.records().of("security")) {
            String idle = idle(security);
            if (security.has("sft_type")) {
                legs.add(security);
            } else if (security.is("purpose", "variation_margin independent_collateral_amount")) {
                fire.tables()
                        .write(
                                CollateralItems.TABLE,
                                fire.idApartFrom("collateral", security),
                                security,
                                row -> margin(row, sets));
            } else if (idle != null) {
                fire.notes().leftOut(security, idle);
            } else {
                fire.tables().write(Exposures.TABLE, fire.idApartFrom("loan", security), security, this::exposure);
            }
        }
        new FireFinancing(fire, sets).write(legs);
    }

    private @Nullable String idle(FireRecord security) {
        boolean valued = security.has("balance") || security.has("mtm_dirty") || security.has("asset_liability");
        if (security.is("purpose", "reference") || (described.contains(security.id()) && !valued)) {
            return "it only describes an underlying or a pledge";
        }
        if (security.is("purpose", "custody")) {
            return "it is held in custody";
        }
        if (!security.is("asset_liability", "liability equity pnl oci")
                || security.is("on_balance_sheet", "false")
                || security.is("regulatory_book", "trading_book")
                || security.is("purpose", "default_fund derivative_collateral")
                || security.is("type", "letter_of_credit")
                || PROMISES.containsKey(String.valueOf(security.peek("type")))) {
            return null;
        }
        return security.has("capital_tier")
                ? "it is our own capital, which the ratios take from the table capital"
                : "it is a liability, equity or income";
    }

    private void exposure(FireRow row) {
        FireRecord security = row.source();
        security.oneOf(
                "purpose",
                "aircraft_finance back_to_back export import insurance investment investment_advice"
                        + " non_controlling ocir other portfolio_management share_capital trade_finance");
        security.oneOf("status", "bankruptcy_remote non_operational other paid_up");
        FireCredit.map(row, fire.notes());
        if (security.flag("on_balance_sheet", true)) {
            holding(row);
        } else {
            row.set("off_balance_type", security.mapped("type", PROMISES), "type");
            if (!security.need("asset_liability").equals("liability")) {
                throw security.fault(
                        "asset_liability",
                        "Only what we have issued is read, as a liability. Give a guarantee that we hold on its loan.");
            }
            row.set("counterparty_id", fire.parties().named(security, "customer"), "customer_id");
            row.set(
                    "undrawn",
                    FireMoney.amount(security, security.has("balance") ? "balance" : "notional_amount"),
                    "balance");
            row.copyDate("start_date", "start_date");
        }
        row.copyDate("maturity_date", security.has("maturity_date") ? "maturity_date" : "end_date");
    }

    private void holding(FireRow row) {
        FireRecord security = row.source();
        if (PROMISES.containsKey(security.need("type"))) {
            throw security.fault(
                    "on_balance_sheet", "A guarantee that we have issued is read off the balance sheet. Write false.");
        }
        String product = security.mapped("type", PRODUCTS);
        security.need("asset_liability");
        security.oneOf("asset_liability", "asset");
        requireNoSecuritisation(security);
        String seniority = security.oneOf(
                "seniority", "senior_secured senior_unsecured subordinated_secured subordinated_unsecured");
        boolean junior = security.text("capital_tier") != null || seniority.startsWith("subordinated");
        row.set("product", junior && product.equals("bond") ? "subordinated_debt" : product, "type");
        boolean fair =
                Objects.toString(security.text("accounting_treatment"), "").matches(FAIR_VALUE);
        String field = security.has("mtm_dirty") && (fair || !security.has("balance")) ? "mtm_dirty" : "balance";
        row.set("drawn", FireMoney.amount(security, field), field);
        if (product.equals("cash")) {
            if (Stream.of("customer_id", "issuer_id", "end_date", "isin_code").anyMatch(security::has)) {
                throw security.fault(
                        "type",
                        "Cash with a counterparty or a due date is a claim, not cash in hand. Give it as a loan.");
            }
            return;
        }
        String kind = product.equals("loan") && !security.has("issuer_id") ? "customer" : "issuer";
        FireRecord issuer = fire.records().named(security, kind + "_id", kind);
        if (product.equals("equity")
                && Objects.toString(issuer.peek("type"), "").matches("ciu|.*fund")) {
            throw security.fault(
                    "issuer_id", "It is a share in a fund, which we do not cover. Give its charge in other_rwa.");
        }
        row.set("counterparty_id", fire.parties().idOf(issuer), kind + "_id");
        String longTerm = FireRatings.longTerm(security);
        String shortTerm = FireRatings.shortTerm(security);
        if (longTerm.isEmpty()
                && shortTerm.isEmpty()
                && FireRatings.longTerm(issuer).isEmpty()) {
            FireRatings.requireUnrated(security);
        }
        row.set("issue_rating", longTerm, "snp_lt");
        row.set("short_term_rating", shortTerm, "snp_st");
        // Its start_date is when we bought it, which would shorten its original maturity.
        row.copyDate("start_date", "issue_date");
        row.set("equity_type", security.is("type", "speculative_unlisted") ? "speculative_unlisted" : null, "type");
        row.set("central_bank_reserves", security.is("type", RESERVES) ? true : null, "type");
    }

    private static void requireNoSecuritisation(FireRecord security) {
        if (security.has("securitisation_type")) {
            throw security.fault(
                    "securitisation_type", "We do not cover securitisations. Give its charge in other_rwa.");
        }
    }

    private void margin(FireRow row, FireSets sets) {
        FireRecord security = row.source();
        row.set("netting_set_id", sets.ofMargin(security), "mna_id");
        row.set("purpose", security.need("purpose").equals("variation_margin") ? "vm" : "im", "purpose");
        security.need("asset_liability");
        boolean posted = security.oneOf("asset_liability", "asset liability").equals("asset");
        row.set("direction", posted ? "posted" : "received", "asset_liability");
        String field = security.is("type", "cash") && security.has("balance") ? "balance" : "mtm_dirty";
        BigDecimal value = FireMoney.signed(security, field);
        if (!posted && value.signum() < 0) {
            throw security.fault(
                    field, "It is negative, as posted margin is, and a liability, as received margin is. Correct one.");
        }
        row.set("value", value.abs(), field);
        row.set("currency", FireMoney.currency(security), "currency_code");
        row.set(
                "segregated",
                security.oneOf("status", "bankruptcy_remote non_operational other paid_up")
                        .equals("bankruptcy_remote"),
                "status");
        describe(row, security, fire);
    }

    /** Says what a pledged or lent security is, on a row of collateral or of sft_legs. */
    static void describe(FireRow row, FireRecord security, FireContext fire) {
        requireNoSecuritisation(security);
        String type = security.mapped("type", PLEDGES);
        row.set("collateral_type", type, security, "type");
        if (type.equals("debt") || (!type.equals("cash") && security.has("issuer_id"))) {
            row.set("issuer_id", fire.parties().named(security, "issuer"), security, "issuer_id");
        }
        if (type.equals("listed_equity") && security.text("mic_code") == null) {
            fire.notes().add(security, "The pledged shares have no mic_code, and are taken to be listed.");
        }
        if (type.equals("debt")) {
            row.set("issuer_type", security.is("type", "covered_bond") ? "covered_bond" : null, security, "type");
            row.set("maturity_date", security.date("maturity_date"), security, "maturity_date");
            String rating = FireRatings.longTerm(security);
            if (rating.isEmpty()) {
                // Short-term A-1 and long-term A1 are told apart by the hyphen.
                rating = FireRatings.shortTerm(security)
                        .replaceAll("\\ba(\\d)", "A-$1")
                        .replaceAll("\\b(b|c|d|rd)\\b", "NP");
            }
            if (rating.isEmpty()) {
                fire.notes()
                        .add(
                                security,
                                "The pledged or lent debt has no rating of its own from S&P, Moody's or Fitch, so it may not count as collateral.");
            }
            row.set("rating", rating, security, "snp_lt");
        }
        security.markMapped();
    }
}
