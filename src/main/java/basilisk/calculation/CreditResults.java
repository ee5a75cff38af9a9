package basilisk.calculation;

import basilisk.book.schema.CollateralItems;
import basilisk.result.ResultTable;
import basilisk.value.Unit;

/** The result tables of credit risk. */
final class CreditResults {
    static final ResultTable<CreditLine> EXPOSURES = new ResultTable<CreditLine>(
                    "exposures", "One row for each exposure.")
            .text("exposure_id", line -> line.exposure.row().id(), "Its id.")
            .text("counterparty_id", line -> line.exposure.party.id, "Its counterparty, if the book names one.")
            .code("exposure_class", CreditLine::exposureClass, "Its class under the approach applied.")
            .code("approach", CreditLine::approach, "The approach applied, which may not be the one asked for.")
            .amount(
                    "ead",
                    CreditLine::ead,
                    "Exposure after conversion factors and before mitigation: net of provisions under `sa`, gross under IRB.")
            .number(
                    "risk_weight",
                    Unit.WEIGHT,
                    CreditLine::riskWeight,
                    "Under `sa` the borrower's weight before mitigation, blended where the loan is split; under IRB the weight after collateral and before guarantees.")
            .amount("rwa", CreditLine::rwa, "Risk-weighted assets, after mitigation.")
            .amount("sa_rwa", CreditLine::saRwa, "The same under the standardised approach, for the output floor.")
            .number(
                    "pd",
                    Unit.RATE,
                    line -> line.irbFigure(irb -> irb.pd),
                    "IRB: probability of default, after its floor.")
            .number(
                    "lgd",
                    Unit.RATE,
                    line -> line.irbFigure(irb -> irb.lgd),
                    "IRB: loss given default, after collateral and its floor.")
            .number(
                    "maturity",
                    Unit.YEARS,
                    line -> line.irbFigure(irb -> irb.maturity),
                    "IRB: effective maturity in years. Retail has none.")
            .amount("expected_loss", CreditLine::expectedLoss, "IRB: expected loss, after mitigation.")
            .amount(
                    "leverage_exposure",
                    line -> line.asset.leverageExposure,
                    "What it adds to the exposure measure of the leverage ratio.")
            .parts(
                    "parts",
                    CreditLine::parts,
                    "The parts into which it is split, each with amount, weight and cause. The amounts add up to `ead`, and amounts times weights to `rwa`.");

    static final ResultTable<CollateralLine> COLLATERAL = new ResultTable<CollateralLine>(
                    "collateral",
                    "One row for each item of collateral, under the approach applied to the exposure that it secures, or under the margin rules if it belongs to a netting set.")
            .text("collateral_id", line -> line.row().id(), "Its id.")
            .text("exposure_id", line -> line.row().find(CollateralItems.EXPOSURE_ID), "The exposure that it secures.")
            .text("netting_set_id", line -> line.row().find(CollateralItems.NETTING_SET_ID), "Or its netting set.")
            .flag("eligible", CollateralLine::eligible, "Whether it is recognised. The trace says why not.")
            .number(
                    "haircut",
                    Unit.RATE,
                    CollateralLine::haircut,
                    "Its haircut, with that for another currency, scaled to the holding period.")
            .amount(
                    "adjusted_value",
                    CollateralLine::adjustedValue,
                    "Its value after haircuts and any maturity mismatch.")
            .amount("counted", CollateralLine::counted, "What it counted for, up to what was left to cover.");

    private CreditResults() {}
}
