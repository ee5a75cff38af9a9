package basilisk.result;

import basilisk.value.Unit;

/** The figures of a summary, in the order in which they are written. */
public enum Figure {
    CREDIT_EAD(Unit.AMOUNT, "Exposure at default of `exposures`."),
    CREDIT_RWA(Unit.AMOUNT, "Risk-weighted assets of `exposures`."),
    CREDIT_IRB_RWA(Unit.AMOUNT, "Of which under an IRB approach."),
    CREDIT_SA_RWA(Unit.AMOUNT, "Risk-weighted assets of `exposures`, were they all standardised."),
    CCR_EAD(Unit.AMOUNT, "Exposure at default of all `netting_sets`, those with a CCP included."),
    CCR_RWA(Unit.AMOUNT, "Risk-weighted assets of the netting sets that do not face a CCP as its member."),
    CCR_SA_RWA(Unit.AMOUNT, "The same with SA-CCR and standardised weights."),
    CCR_IRB_RWA(Unit.AMOUNT, "The part of `ccr_rwa` that is under an IRB approach."),
    CCP_RWA(Unit.AMOUNT, "Risk-weighted assets of `ccps`: the member sets and the default funds."),
    CCP_SA_RWA(Unit.AMOUNT, "The same with SA-CCR."),
    SETTLEMENT_RWA(Unit.AMOUNT, "Risk-weighted assets of `failed_trades`."),
    GROSS_IM_COLLECT(Unit.AMOUNT, "Gross schedule margin to collect, over `margin_sets`."),
    NET_IM_COLLECT(Unit.AMOUNT, "Initial margin to collect, before thresholds."),
    NET_IM_POST(Unit.AMOUNT, "Initial margin to post, before thresholds."),
    IM_COLLECT(Unit.AMOUNT, "Initial margin to collect, after thresholds."),
    IM_POST(Unit.AMOUNT, "Initial margin to post, after thresholds."),
    MARGIN_CALL(Unit.AMOUNT, "What counterparties must deliver to us."),
    MARGIN_TO_POST(Unit.AMOUNT, "What we must deliver to them."),
    IM_REUSED(Unit.AMOUNT, "The market value of the initial margin that we have re-used, to report under MGN 5(vi)."),
    EXPECTED_LOSS(Unit.AMOUNT, "Expected loss of everything under an IRB approach (IRB 142)."),
    IRB_SPECIFIC_PROVISIONS(Unit.AMOUNT, "Specific provisions on IRB exposures, and discounts on those in default."),
    ELIGIBLE_PROVISIONS(Unit.AMOUNT, "Those, with the IRB exposures' share of general provisions (IRB 147)."),
    PROVISION_SHORTFALL(Unit.AMOUNT, "What expected loss exceeds eligible provisions by (IRB 151)."),
    PROVISION_EXCESS(Unit.AMOUNT, "What eligible provisions exceed expected loss by."),
    CVA_BASIC_CAPITAL(Unit.AMOUNT, "CVA capital under the basic approach."),
    CVA_STANDARDISED_CAPITAL(Unit.AMOUNT, "CVA capital under the standardised approach."),
    CVA_CAPITAL(Unit.AMOUNT, "Capital for CVA risk."),
    CVA_RWA(Unit.AMOUNT, "Its risk-weighted assets."),
    INTEREST_COMPONENT(Unit.AMOUNT, "The interest, leases and dividend component (OPR 6)."),
    SERVICES_COMPONENT(Unit.AMOUNT, "The services component."),
    FINANCIAL_COMPONENT(Unit.AMOUNT, "The financial component."),
    BUSINESS_INDICATOR(Unit.AMOUNT, "The sum of the three."),
    BIC(Unit.AMOUNT, "The business indicator component (OPR 8)."),
    LOSS_COMPONENT(Unit.AMOUNT, "The loss component (OPR 9)."),
    ILM(Unit.NUMBER, "The internal loss multiplier."),
    OPERATIONAL_CAPITAL(Unit.AMOUNT, "Capital for operational risk."),
    OPERATIONAL_RWA(Unit.AMOUNT, "Its risk-weighted assets."),
    OTHER_RWA(Unit.AMOUNT, "Risk-weighted assets of `other_rwa`."),
    OTHER_SA_RWA(Unit.AMOUNT, "The same under standardised approaches."),
    PRE_FLOOR_RWA(Unit.AMOUNT, "All risk-weighted assets, before the output floor."),
    SA_RWA(Unit.AMOUNT, "The same under standardised approaches (FLOOR 6)."),
    FLOOR_RATE(Unit.RATIO, "The output floor on this date."),
    FLOOR_ADJUSTMENT_UNCAPPED(Unit.AMOUNT, "What the floor adds, before its transitional cap."),
    FLOOR_ADJUSTMENT(Unit.AMOUNT, "What the floor adds."),
    TOTAL_RWA(Unit.AMOUNT, "All risk-weighted assets, after the floor."),
    CET1_CAPITAL(Unit.AMOUNT, "Common equity tier 1, less any shortfall of provisions."),
    TIER1_CAPITAL(Unit.AMOUNT, "That and additional tier 1."),
    TOTAL_CAPITAL(Unit.AMOUNT, "That and tier 2, with what counts of an excess of provisions."),
    CET1_RATIO(Unit.RATIO, "`cet1_capital` over `total_rwa`."),
    TIER1_RATIO(Unit.RATIO, "`tier1_capital` over `total_rwa`."),
    TOTAL_CAPITAL_RATIO(Unit.RATIO, "`total_capital` over `total_rwa`."),
    CET1_RATIO_PRE_FLOOR(Unit.RATIO, "`cet1_capital` over `pre_floor_rwa`."),
    TIER1_RATIO_PRE_FLOOR(Unit.RATIO, "`tier1_capital` over `pre_floor_rwa`."),
    TOTAL_CAPITAL_RATIO_PRE_FLOOR(Unit.RATIO, "`total_capital` over `pre_floor_rwa`."),
    MINIMUM_CAPITAL_RATE(Unit.RATIO, "The least total capital for each unit of risk-weighted assets (FLOOR 2)."),
    CONSERVATION_BUFFER(Unit.RATIO, "The capital conservation buffer (FLOOR 3)."),
    COMBINED_BUFFER(Unit.RATIO, "That, the countercyclical buffer and the G-SIB surcharge."),
    CET1_AVAILABLE(Unit.RATIO, "CET1 left for the buffers once all three minimums are met, over `total_rwa`."),
    LEVERAGE_ON_BALANCE(Unit.AMOUNT, "Assets other than derivatives and securities financing (LR2 row 1)."),
    LEVERAGE_COLLATERAL_GROSS_UP(Unit.AMOUNT, "Collateral posted that the accounts net away (LR2 row 2)."),
    LEVERAGE_VM_RECEIVABLES(Unit.AMOUNT, "Less receivables for cash variation margin (LR2 row 3)."),
    LEVERAGE_SECURITIES_RECEIVED(Unit.AMOUNT, "Less securities received that the accounts show as assets (LR2 row 4)."),
    LEVERAGE_ON_BALANCE_PROVISIONS(Unit.AMOUNT, "Less provisions on assets (LR2 row 5)."),
    LEVERAGE_TIER1_DEDUCTIONS(Unit.AMOUNT, "Less what is deducted from tier 1 (LR2 row 6)."),
    LEVERAGE_RESERVES(Unit.AMOUNT, "Less exempt central bank reserves (LR2 row 6)."),
    LEVERAGE_REPLACEMENT_COST(Unit.AMOUNT, "Replacement cost of derivatives, times alpha (LR2 row 8)."),
    LEVERAGE_ADDON(Unit.AMOUNT, "Their add-on, times alpha (LR2 row 9)."),
    LEVERAGE_CLIENT_LEGS(Unit.AMOUNT, "Less exempt legs of client clearing (LR2 row 10)."),
    LEVERAGE_SOLD_PROTECTION(Unit.AMOUNT, "Protection sold, less losses already taken (LR2 row 11)."),
    LEVERAGE_PROTECTION_OFFSETS(Unit.AMOUNT, "Less offsetting protection bought (LR2 row 12)."),
    LEVERAGE_SFT_ASSETS(Unit.AMOUNT, "Gross assets of securities financing (LR2 row 14)."),
    LEVERAGE_SFT_NETTING(Unit.AMOUNT, "Less cash payables netted against them (LR2 row 15)."),
    LEVERAGE_SFT_COUNTERPARTY(Unit.AMOUNT, "Current exposure on securities financing (LR2 row 16)."),
    LEVERAGE_SFT_AGENCY(Unit.AMOUNT, "Exposure as an agent (LR2 row 17)."),
    LEVERAGE_OFF_BALANCE(Unit.AMOUNT, "Off-balance items at their notional (LR2 row 19)."),
    LEVERAGE_CONVERSION(Unit.AMOUNT, "Less what conversion factors take off (LR2 row 20)."),
    LEVERAGE_OFF_BALANCE_PROVISIONS(Unit.AMOUNT, "Less provisions on off-balance items (LR2 row 21)."),
    LEVERAGE_EXPOSURE(
            Unit.AMOUNT,
            "The exposure measure: the sum of the `leverage_` amounts above, of which deductions are negative."),
    LEVERAGE_RATIO(Unit.RATIO, "`tier1_capital` over that."),
    LEVERAGE_RATIO_WITH_RESERVES(Unit.RATIO, "The same with no exemption of central bank reserves (LEV 26)."),
    LEVERAGE_MINIMUM(Unit.RATIO, "The least leverage ratio (LEV 7)."),
    LEVERAGE_BUFFER(Unit.RATIO, "A G-SIB's buffer on top of it (LEV 9)."),
    EARNINGS_TO_RETAIN(Unit.RATIO, "The share of earnings that may not be paid out (LEV 11).");

    private final Unit unit;
    private final String meaning;

    Figure(Unit unit, String meaning) {
        this.unit = unit;
        this.meaning = meaning;
    }

    public Unit unit() {
        return unit;
    }

    public String meaning() {
        return meaning;
    }
}
