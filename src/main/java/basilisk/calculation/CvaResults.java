package basilisk.calculation;

import basilisk.cva.CvaCounterparty;
import basilisk.cva.Hedge;
import basilisk.cva.RiskCharge;
import basilisk.result.ResultTable;
import basilisk.value.Unit;

/** The result tables of CVA risk. */
final class CvaResults {
    static final ResultTable<CvaCounterparty> COUNTERPARTIES = new ResultTable<CvaCounterparty>(
                    "cva_counterparties", "One row for each counterparty under the basic approach.")
            .text("counterparty_id", party -> party.id, "The counterparty; or its one netting set, if that names none.")
            .amount("stand_alone", CvaCounterparty::standAlone, "SCVA: the sum of its sets' `stand_alone_cva`.")
            .amount("single_name_hedges", CvaCounterparty::singleNameHedges, "SNH: the relief from its hedges.")
            .amount("misalignment", CvaCounterparty::misalignment, "HMA, which is a sum of squares.");

    static final ResultTable<Hedge> HEDGES = new ResultTable<Hedge>(
                    "cva_hedges", "One row for each hedge that the method recognises.")
            .text("hedge_id", hedge -> hedge.row().id(), "Its id.")
            .number("risk_weight", Unit.RATE, hedge -> hedge.weight, "Its weight.")
            .amount("relief", hedge -> hedge.relief, "What it adds to SNH or IH.");

    static final ResultTable<RiskCharge> RISK_CLASSES = new ResultTable<RiskCharge>(
                    "cva_risk_classes", "The standardised approach, by risk class and measure.")
            .text("risk", charge -> charge.id, "The class and measure, such as `fx_delta`.")
            .amount("capital", charge -> charge.capital, "Its capital, after the multiplier.");

    private CvaResults() {}
}
