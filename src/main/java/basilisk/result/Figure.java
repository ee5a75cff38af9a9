package basilisk.result;

import basilisk.value.Unit;

/** The figures of a summary, in the order in which they are written. */
public enum Figure {
    CREDIT_EAD(Unit.AMOUNT, "Exposure at default of `exposures`."),
    CREDIT_RWA(Unit.AMOUNT, "Risk-weighted assets of `exposures`."),
    CREDIT_IRB_RWA(Unit.AMOUNT, "Of which under an IRB approach."),
    CREDIT_SA_RWA(Unit.AMOUNT, "Risk-weighted assets of `exposures`, were they all standardised."),
    CCR_RWA(Unit.AMOUNT, "Risk-weighted assets of the netting sets that do not face a CCP as its member."),
    CCR_SA_RWA(Unit.AMOUNT, "The same with SA-CCR and standardised weights."),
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
    EXPECTED_LOSS(Unit.AMOUNT, "Expected loss of everything under an IRB approach (IRB 142)."),
    IRB_SPECIFIC_PROVISIONS(Unit.AMOUNT, "Specific provisions on IRB exposures, and discounts on those in default."),
    ELIGIBLE_PROVISIONS(Unit.AMOUNT, "Those, with the IRB exposures' share of general provisions (IRB 147)."),
    PROVISION_SHORTFALL(Unit.AMOUNT, "What expected loss exceeds eligible provisions by (IRB 151)."),
    PROVISION_EXCESS(Unit.AMOUNT, "What eligible provisions exceed expected loss by.");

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
