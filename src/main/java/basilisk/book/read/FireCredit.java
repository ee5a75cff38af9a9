package basilisk.book.read;

import basilisk.book.schema.Exposures;
import java.math.BigDecimal;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Objects;

/** What loans and securities have in common: their book, approach, default and provisions. */
final class FireCredit {
    private static final Map<String, String> APPROACHES = FireRecord.table(
            "sa: std std_class_cant_model std_class_immaterial std_class_not_low_capr std_connected_parties"
                    + " std_exp_cant_model std_exp_immaterial std_rollout_plan",
            "firb: firb",
            "airb: airb");
    private static final String IMPAIRED = "non_performing doubtful loss stage_3 stage_3_normal stage_3_watch"
            + " stage_3_substandard stage_3_doubtful stage_3_loss";
    private static final String SOUND =
            "normal performing watch stage_1 stage_1_normal stage_1_watch stage_2" + " stage_2_normal stage_2_watch";
    private static final String UNCLEAR = "substandard in_litigation pre_litigation stage_1_substandard"
            + " stage_1_doubtful stage_1_loss stage_2_substandard stage_2_doubtful stage_2_loss";

    private FireCredit() {}

    static String approach(FireRecord record) {
        return record.has("cr_approach") ? record.mapped("cr_approach", APPROACHES) : "sa";
    }

    static void map(FireRow row, FireNotes notes) {
        FireRecord record = row.source();
        if (record.oneOf("regulatory_book", "banking_book trading_book").equals("trading_book")) {
            throw record.fault(
                    "regulatory_book",
                    "The trading book bears market risk, which we do not calculate. Remove the record, and give its"
                            + " charge in other_rwa.");
        }
        row.set("currency", FireMoney.currency(record), "currency_code");
        estimates(row);
        boolean defaulted = isDefaulted(record, notes);
        if (defaulted) {
            row.set("defaulted", true, "status");
        }
        if (FireMoney.amountOrZero(record, "arrears_balance").signum() > 0) {
            long days = ChronoUnit.DAYS.between(record.date("first_arrears_date"), record.date());
            row.set("days_past_due", days, "first_arrears_date");
        }
        provisions(row, defaulted, notes);
    }

    static void estimates(FireRow row) {
        FireRecord record = row.source();
        String approach = approach(record);
        if (approach.equals("sa")) {
            return;
        }
        row.set("approach", approach, "cr_approach");
        row.copy("pd", record.has("pd_irb") ? "pd_irb" : "pd_retail_irb");
        if (approach.equals("airb")) {
            row.copy("lgd", "lgd_irb");
            if (row.row().table().equals(Exposures.TABLE)) {
                row.copy("ccf", "ccf");
                row.copy("el_best_estimate", "el_irb");
            }
        }
    }

    private static boolean isDefaulted(FireRecord record, FireNotes notes) {
        String impairment = record.oneOf("impairment_status", SOUND + " " + UNCLEAR + " " + IMPAIRED);
        boolean stopped = record.oneOf("accrual_status", "accrual non_accrual").equals("non_accrual");
        boolean unresolved = record.hasReached("default_date")
                && !(record.hasReached("resolution_date")
                        && !record.date("resolution_date").isBefore(record.date("default_date")));
        boolean defaulted =
                stopped || unresolved || record.is("status", "defaulted") || FireRecord.isAmong(impairment, IMPAIRED);
        if (!defaulted && FireRecord.isAmong(impairment, UNCLEAR)) {
            notes.add(
                    record,
                    "The impairment_status " + impairment
                            + " is not taken for a default. If it is one, give default_date.");
        }
        return defaulted;
    }

    private static void provisions(FireRow row, boolean defaulted, FireNotes notes) {
        FireRecord record = row.source();
        BigDecimal impairment = FireMoney.amountOrZero(record, "impairment_amount");
        BigDecimal provision = FireMoney.amountOrZero(record, "provision_amount");
        BigDecimal amount = impairment.max(provision);
        if (amount.signum() == 0) {
            return;
        }
        if (!defaulted && !Objects.toString(record.text("impairment_type"), "").startsWith("individual")) {
            notes.add(
                    record,
                    "Its allowance is taken for a general provision and is not deducted, since it is neither"
                            + " in default nor of an individual impairment_type.");
        } else if (impairment.min(provision).signum() > 0 && impairment.compareTo(provision) != 0) {
            throw record.fault(
                    "provision_amount", "It differs from impairment_amount. Give the allowance in one of them.");
        } else {
            row.set("specific_provisions", amount, "provision_amount");
        }
    }
}
