package basilisk.result;

import basilisk.value.Unit;

/** The figures of a summary, in the order in which they are written. */
public enum Figure {
    CREDIT_EAD(Unit.AMOUNT, "Exposure at default of `exposures`."),
    CREDIT_RWA(Unit.AMOUNT, "Risk-weighted assets of `exposures`.");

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
