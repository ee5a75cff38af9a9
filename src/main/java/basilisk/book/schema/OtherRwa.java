package basilisk.book.schema;

import static basilisk.book.NumberType.AMOUNT;

import basilisk.book.ChoiceType;
import basilisk.book.Column;
import basilisk.book.Table;

/** The columns of {@code other_rwa}. */
public final class OtherRwa {
    public static final Table TABLE = new Table("other_rwa", "Risk-weighted assets that are calculated elsewhere.");
    public static final Column<RiskType> RISK_TYPE =
            TABLE.required("risk_type", new ChoiceType<>(RiskType.class), "The risk that they are for.");
    public static final Column<Double> RWA = TABLE.required("rwa", AMOUNT, "The amount under the bank's approach.");
    public static final Column<Double> SA_RWA =
            TABLE.optional("sa_rwa", AMOUNT, "The amount under the standardised approach (FLOOR 6). Blank: `rwa`.");

    private OtherRwa() {}

    /** Values of {@code risk_type}. */
    public enum RiskType {
        CREDIT,
        MARKET,
        SECURITISATION,
        OPERATIONAL,
        OTHER
    }
}
