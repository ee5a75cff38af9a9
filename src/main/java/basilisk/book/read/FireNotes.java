package basilisk.book.read;

import basilisk.value.Codes;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The warnings of a FIRE book: what was left out, what was assumed, and which fields were not used. */
final class FireNotes {
    private static final int MAX_LISTED = 200;

    /** Fields that could move a figure, under what is done in their place. */
    private static final Map<String, String> WEIGHTY = FireRecord.table(
            "we work out our own figure: risk_weight_std risk_weight_irb ead ccf vol_adj vol_adj_fx delta"
                    + " margin_period_of_risk lgd_floored lgd_downturn rwa_irb_adj ela_irb_adj supervisory_price",
            "only the long-term ratings of S&P, Moody's and Fitch count, and their short-term ones on a security:"
                    + " cqs_standardised dbrs_lt dbrs_st kbra_lt kbra_st snp_st moodys_st fitch_st snp_lt moodys_lt"
                    + " fitch_lt",
            "own estimates count only where cr_approach calls for them: pd_irb pd_retail_irb lgd_irb el_irb",
            "the amount counts as it stands: participation_int transferred_amount lnrf_amount cum_write_offs"
                    + " undrawn_provision_amount provision_amount impairment_amount limit_amount"
                    + " authorised_limit_amount fiduciary_status other_accounting_adj",
            "the record counts as one borrower or loan: count customers joint_customer_ids joint_customer_structure",
            "it does not put the record in default: credit_impaired forbearance_date arrears_arrangement"
                    + " bankruptcy_type impairment_status default_date",
            "it gives no relief: guarantor_id guarantee_amount mna_id initial_margin claims",
            "the option ccr_method chooses the method: ccr_approach",
            "the margin period is not lengthened: number_of_disputes",
            "the contract runs to its end: break_dates call_dates",
            "country_code counts: risk_country_code",
            "default funds are read from the table default_funds: k_ccp df_ccp df_cm",
            "the exposure is not reduced: incurred_cva",
            "the tranche is not recognised: attachment_point detachment_point");

    private record Note(String kind, String message) {}

    private record Tally(String first, int count) {}

    private final Map<Note, Tally> notes = new LinkedHashMap<>();

    /** Notes something about a record. Records with the same note are reported once. */
    void add(FireRecord record, String message) {
        notes.merge(
                new Note(record.kind(), message),
                new Tally(record.id(), 1),
                (old, one) -> new Tally(old.first(), old.count() + 1));
    }

    void leftOut(FireRecord record, String why) {
        add(record, "Left out, as bearing no capital: " + why + ".");
    }

    void report(FireRecords records, BookBuilder book) {
        Map<String, SortedMap<String, Integer>> unused = new TreeMap<>();
        records.all()
                .forEach(record -> record.unread().forEach(field -> {
                    String instead = WEIGHTY.get(field);
                    if (instead != null) {
                        add(
                                record,
                                "The field " + field + " could change the result, and is not used: " + instead + ".");
                        return;
                    }
                    SortedMap<String, Integer> counts = unused.computeIfAbsent(record.kind(), kind -> new TreeMap<>());
                    counts.merge(field, 1, Integer::sum);
                    book.allowance().checkNames("FIRE " + record.kind(), counts.size());
                }));
        notes.forEach((note, tally) -> book.warn("FIRE " + note.kind() + " " + Codes.quote(tally.first())
                + (tally.count() == 1 ? "" : " (" + tally.count() + " records; this is the first)") + ": "
                + note.message()));
        unused.forEach((kind, counts) -> book.warn("FIRE " + kind + ": These fields are not used: "
                + counts.entrySet().stream()
                        .limit(MAX_LISTED)
                        .map(field -> Codes.quote(field.getKey()) + " (" + field.getValue() + ")")
                        .collect(Collectors.joining(", "))
                + (counts.size() > MAX_LISTED ? " and " + (counts.size() - MAX_LISTED) + " more." : ".")));
    }
}
