package basilisk.calculation;

import basilisk.book.schema.DefaultFunds;
import basilisk.ccp.Ccp;
import basilisk.ccp.DefaultFund;
import basilisk.counterparty.FailedTrade;
import basilisk.counterparty.NettingSet;
import basilisk.result.ResultTable;
import basilisk.value.Unit;

/** The result tables of counterparty risk and clearing. */
final class CounterpartyResults {
    static final ResultTable<NettingSet> NETTING_SETS = new ResultTable<NettingSet>(
                    "netting_sets",
                    "One row for each netting set. Those in which we are a CCP's member come last, and count in `ccps`.")
            .text("netting_set_id", set -> set.row().id(), "Its id.")
            .text("counterparty_id", set -> set.party.id, "Its counterparty, if the book names one.")
            .code("clearing", set -> set.clearing, "Whom we face.")
            .amount("replacement_cost", set -> set.replacementCost, "Derivatives: replacement cost.")
            .amount("addon", set -> set.addon, "Derivatives: the add-on, after netting and before the multiplier.")
            .number(
                    "multiplier",
                    Unit.NUMBER,
                    set -> set.multiplier,
                    "SA-CCR: what excess collateral or negative value leaves of the add-on.")
            .amount("ead", set -> set.ead, "Exposure at default.")
            .number("risk_weight", Unit.WEIGHT, set -> set.riskWeight, "Its weight.")
            .amount("rwa", set -> set.rwa, "Risk-weighted assets, before any cap on its CCP's total.")
            .amount(
                    "sa_rwa",
                    set -> set.saRwa,
                    "The same with SA-CCR and the standardised weight, for the output floor.")
            .amount("expected_loss", set -> set.expectedLoss, "IRB: expected loss.")
            .amount(
                    "leverage_exposure",
                    set -> set.leverageExposure,
                    "What it adds to the exposure measure of the leverage ratio.")
            .amount(
                    "stand_alone_cva",
                    set -> set.standAloneCva,
                    "Under the basic approach to CVA risk: what it adds to its counterparty's SCVA.");

    static final ResultTable<FailedTrade> FAILED_TRADES = new ResultTable<FailedTrade>(
                    "failed_trades", "One row for each failed trade.")
            .text("failed_trade_id", trade -> trade.row().id(), "Its id.")
            .amount("ead", trade -> trade.ead, "The amount that is weighed.")
            .number("risk_weight", Unit.WEIGHT, trade -> trade.riskWeight, "Its weight.")
            .amount("rwa", trade -> trade.rwa, "Risk-weighted assets.");

    static final ResultTable<Ccp> CCPS = new ResultTable<Ccp>(
                    "ccps",
                    "One row for each CCP of which we are a member. The last five columns compare the methods, wherever the inputs allow.")
            .text("counterparty_id", ccp -> ccp.id, "The CCP; or its one netting set, if that names no counterparty.")
            .flag("qualifying", ccp -> ccp.qualifying, "Whether it counts as qualifying.")
            .amount("trade_exposure", ccp -> ccp.tradeExposure, "The EAD of our member sets.")
            .amount("k_ccp", Ccp::kCcp, "Its hypothetical capital, summed over its funds.")
            .amount(
                    "default_fund_rwa",
                    Ccp::defaultFundRwa,
                    "Risk-weighted assets of our contributions, before any cap.")
            .amount("rwa", ccp -> ccp.rwa, "Trades and funds, after any cap.")
            .amount("rwa_2014", ccp -> ccp.rwa2014, "`rwa` under the method of 2014.")
            .amount("rwa_2012_1", ccp -> ccp.rwaMethod1, "Under method 1 of 2012.")
            .amount("rwa_2012_2", ccp -> ccp.rwaMethod2, "Under method 2 of 2012.")
            .amount("rwa_composition", ccp -> ccp.rwaComposition, "With the funds weighed by what they hold.")
            .amount("rwa_non_qualifying", ccp -> ccp.rwaNonQualifying, "If it did not qualify.");

    static final ResultTable<DefaultFund> DEFAULT_FUNDS = new ResultTable<DefaultFund>(
                    "default_funds", "One row for each default fund, with the figures that a CCP publishes for it.")
            .text("fund_id", fund -> fund.row().id(), "Its id.")
            .text("counterparty_id", fund -> fund.row().find(DefaultFunds.COUNTERPARTY_ID), "Its CCP.")
            .amount("k_ccp", fund -> fund.kCcp, "The CCP's hypothetical capital.")
            .amount("members_total", fund -> fund.membersTotal, "What all members have paid in.")
            .number("member_count", Unit.NUMBER, fund -> fund.memberCount, "The number of members.")
            .number("beta", Unit.RATE, fund -> fund.beta, "The two largest members' share of all net add-ons.")
            .amount("rwa", fund -> fund.rwa, "Risk-weighted assets of our contribution, before any cap.");

    private CounterpartyResults() {}
}
