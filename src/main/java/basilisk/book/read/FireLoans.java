package basilisk.book.read;

import basilisk.book.schema.Exposures;
import basilisk.book.schema.Guarantees;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Loans, as exposures with their guarantees. */
final class FireLoans {
    private static final String MORTGAGES = "mortgage mortgage_charter mortgage_cra mortgage_fha_project"
            + " mortgage_fha_res mortgage_hud235 mortgage_no_pmi mortgage_pmi mortgage_va heloan commercial_property";
    private static final String HOME_LINES = "heloc heloc_lockout";
    private static final Map<String, String> PRODUCTS = FireRecord.table(
            "loan: auto new_auto used_auto cd commercial education export import trade_finance nostro personal other "
                    + MORTGAGES,
            "revolving: credit_facility multiccy_facility " + HOME_LINES,
            "credit_card: credit_card charge_card corporate_card",
            "overdraft: overdraft",
            "lease: financial_lease");
    private static final Map<String, String> PURPOSES = FireRecord.table(
            "let: buy_to_let buy_to_let_further_advance buy_to_let_house_purchase buy_to_let_other"
                    + " buy_to_let_remortgage consumer_buy_to_let",
            "building: buy_to_let_construct construction land speculative_property first_time_buyer_cstr"
                    + " further_advance_cstr house_purchase_cstr remortgage_construct remortgage_othr_cstr",
            "project: project_finance project_pre_op project_hq_phase",
            "object: object_finance object_finance_hq",
            "commodities: commodities_finance",
            "plain: agriculture bridging_loan business_recap cash_out commercial commercial_property corporate_finance"
                    + " debt_consolidation education esop first_time_buyer further_advance house_purchase ips medical"
                    + " mergers_acquisitions non_b20 operational operational_non_sym operational_sym other"
                    + " portfolio_acquisition promotional rate refinance remortgage remortgage_other renovation"
                    + " stock_buyback term");

    private final FireContext fire;
    private final FireCollateral collateral;
    private final Map<String, Integer> facilities = new HashMap<>();

    FireLoans(FireContext fire, FireCollateral collateral) {
        this.fire = fire;
        this.collateral = collateral;
        fire.records().of("loan").forEach(loan -> facilities.merge(facility(loan), 1, Integer::sum));
    }

    private static String facility(FireRecord loan) {
        return Stream.of("facility_id", "deal_id")
                .filter(loan::has)
                .map(field -> field + loan.peek(field))
                .findFirst()
                .orElse("id" + loan.id());
    }

    /** Why the loan bears no capital; null if it may. */
    static @Nullable String idle(FireRecord loan) {
        boolean off = loan.is("on_balance_sheet", "false");
        if (loan.is("status", "cancelled closed") && (off || !loan.has("balance") || loan.is("balance", "0"))) {
            return "it is cancelled or closed";
        }
        if (loan.is("purpose", "reference")) {
            return "it is there for reference";
        }
        boolean ours = loan.is("asset_liability", "liability equity pnl oci");
        return ours && !off && !loan.is("status", "committed cancellable")
                ? "it is a liability, equity or income"
                : null;
    }

    void write() {
        for (FireRecord loan : fire.records().of("loan")) {
            String idle = idle(loan);
            if (idle != null) {
                fire.notes().leftOut(loan, idle);
                continue;
            }
            fire.tables().write(Exposures.TABLE, loan.id(), loan, this::map);
            if (loan.has("guarantee_amount") && !loan.is("guarantee_amount", "0")) {
                fire.tables().write(Guarantees.TABLE, loan.id(), loan, row -> {
                    row.copy("exposure_id", "id");
                    row.set("guarantor_id", fire.parties().named(loan, "guarantor"), "guarantor_id");
                    row.set("currency", FireMoney.currency(loan), "currency_code");
                    row.set("amount", FireMoney.amount(loan, "guarantee_amount"), "guarantee_amount");
                });
            }
        }
    }

    private void map(FireRow row) {
        FireRecord loan = row.source();
        // First, so that the other loans on its property know of it even if it is rejected.
        String property = collateral.mapProperty(row);
        FireRecord customer = customer(loan);
        row.set("counterparty_id", fire.parties().idOf(customer), "customer_id");
        String product = loan.mapped("type", PRODUCTS);
        String status = loan.oneOf("status", "actual cancellable committed defaulted frozen revolving");
        String seniority = loan.oneOf(
                "seniority",
                "senior_secured senior_unsecured pari_passu mezzanine subordinated_secured subordinated_unsecured");
        boolean person = customer.is("type", "individual natural_person");
        if (property.isEmpty() && !person && seniority.matches("mezz.*|sub.*")) {
            product = "subordinated_debt";
        } else if (product.equals("loan") && status.equals("revolving")) {
            product = "revolving";
        }
        row.set("product", product, "type");
        if (property.isEmpty() && loan.is("type", MORTGAGES + " " + HOME_LINES)) {
            throw loan.fault(
                    "type", "Its weight depends on the property. Add that as collateral, with the loan in loan_ids.");
        }
        if (loan.is("movement", "sold securitised")) {
            throw loan.fault(
                    "movement",
                    "FIRE does not say what risk is left with us. Remove the field if it is all ours, or the loan if none is.");
        }
        FireCredit.map(row, fire.notes());
        amounts(row, status);
        row.copyDate("start_date", "start_date");
        row.copyDate("maturity_date", "end_date");
        if (loan.is("type", "trade_finance")) {
            row.set("trade_finance", true, "type");
        }
        purpose(row, property, person);
    }

    private FireRecord customer(FireRecord loan) {
        if (loan.has("customer_id") || !loan.has("customers")) {
            return fire.records().named(loan, "customer_id", "customer");
        }
        List<String> ids = loan.ids("customers");
        if (ids.size() != 1) {
            throw loan.fault("customers", "A loan is weighed on one borrower. Name that one in customer_id.");
        }
        return fire.records().named(loan, "customers", "customer", ids.get(0));
    }

    private void amounts(FireRow row, String status) {
        FireRecord loan = row.source();
        String side = loan.oneOf("asset_liability", "asset liability");
        boolean promised = FireRecord.isAmong(status, "committed cancellable");
        boolean on = loan.flag("on_balance_sheet", true);
        if ((promised && !loan.has("on_balance_sheet")) || (on && side.equals("liability"))) {
            throw loan.fault(
                    "on_balance_sheet",
                    "Give false if the balance is an undrawn commitment, or true on an asset if it is drawn.");
        }
        if (!on && !promised) {
            throw loan.fault(
                    "status", "Off the balance sheet, only a commitment is read. Write committed or cancellable.");
        }
        if (on && side.isEmpty()) {
            fire.notes().add(loan, "It has no asset_liability, and is taken for an asset.");
        }
        BigDecimal balance = FireMoney.amount(loan, "balance");
        BigDecimal undrawn = on ? BigDecimal.ZERO : balance;
        if (on || balance.signum() == 0) {
            undrawn = FireMoney.amountOrZero(loan, "limit_amount")
                    .subtract(balance)
                    .max(BigDecimal.ZERO);
            if (undrawn.signum() > 0 && facilities.getOrDefault(facility(loan), 0) > 1) {
                throw loan.fault(
                        "limit_amount",
                        "Other loans share its facility or deal, so the limit could count twice."
                                + " Remove it, and give the undrawn part as one loan off the balance sheet.");
            }
            if (undrawn.signum() > 0) {
                fire.notes().add(loan, "What limit_amount leaves above the balance counts as an undrawn commitment.");
            }
        }
        row.set("drawn", on ? balance : BigDecimal.ZERO, "balance");
        row.set("undrawn", undrawn, "balance");
        if (status.equals("cancellable")) {
            row.set("off_balance_type", "cancellable_commitment", "status");
        }
    }

    private void purpose(FireRow row, String property, boolean person) {
        FireRecord loan = row.source();
        String purpose = loan.has("purpose") ? loan.mapped("purpose", PURPOSES) : "plain";
        if (FireRecord.isAmong(purpose, "project object commodities")) {
            row.set("specialised_lending", purpose, "purpose");
            row.set("project_phase", loan.is("purpose", "project_hq_phase") ? "high_quality" : null, "purpose");
        }
        if (person && loan.has("servicing_currency_code")) {
            row.set("income_currency", FireMoney.currency(loan, "servicing_currency_code"), "servicing_currency_code");
        }
        if (property.isEmpty()) {
            return;
        }
        String servicing = loan.oneOf("servicing", "business pension pension_assigned rent salary salary_assigned");
        if (purpose.equals("building") && !person) {
            row.set("adc", true, "purpose");
        } else if (purpose.equals("building")) {
            fire.notes()
                    .add(
                            loan,
                            "A person's unfinished property is taken to qualify. If it does not, set regulated to false on the collateral.");
        }
        boolean let = purpose.equals("let") || loan.is("purpose", "buy_to_let_construct");
        if (servicing.equals("rent") || (let && servicing.isEmpty())) {
            row.set("cash_flow_dependent", true, "servicing");
        } else if (servicing.isEmpty() && (!person || property.equals("commercial"))) {
            fire.notes()
                    .add(
                            loan,
                            "It is taken not to depend on the property's income. If it does, set servicing to rent.");
        }
    }
}
