package basilisk.calculation;

import basilisk.credit.Exposure;
import basilisk.result.ResultTable;
import basilisk.value.Unit;

/** The result tables of credit risk. */
final class CreditResults {
    static final ResultTable<Exposure> EXPOSURES = new ResultTable<Exposure>("exposures", "One row for each exposure.")
            .text("exposure_id", e -> e.row().id(), "Its id.")
            .text("counterparty_id", e -> e.party.id, "Its counterparty, if the book names one.")
            .code("exposure_class", e -> e.exposureClass, "Its class under the approach applied.")
            .code("approach", e -> e.approach, "The approach applied.")
            .amount("ead", e -> e.ead, "Exposure after conversion factors and before mitigation.")
            .number(
                    "risk_weight",
                    Unit.WEIGHT,
                    e -> e.riskWeight,
                    "The borrower's weight, blended where the loan is split.")
            .amount("rwa", e -> e.rwa, "Risk-weighted assets.")
            .amount("sa_rwa", e -> e.rwa, "Risk-weighted assets under the standardised approach, for the output floor.")
            .parts("parts", Exposure::parts, "The parts into which the exposure is split.");

    private CreditResults() {}
}
