package basilisk.book.schema;

import basilisk.book.ChoiceType;
import basilisk.book.Column;
import basilisk.book.Table;
import basilisk.book.Types;
import java.time.LocalDate;

/** The columns of {@code sft_legs}. */
public final class SftLegs {
    public static final Table TABLE = new Table(
            "sft_legs", "The cash and securities that change hands in repos, securities loans and margin loans.");
    public static final Column<String> ID = TABLE.id("leg_id", Types.TEXT, "The leg's id.");
    public static final Column<String> NETTING_SET_ID =
            TABLE.requiredLink("netting_set_id", NettingSets.TABLE, Table.Bond.PART_OF, "Its netting set.");
    public static final Column<String> TRADE_ID = TABLE.optional(
            "trade_id",
            Types.TEXT,
            "Shared by the legs of one transaction. It matters where netting is not enforceable.");
    public static final Column<LegDirection> DIRECTION =
            TABLE.required("direction", new ChoiceType<>(LegDirection.class), "Whether we gave it or hold it.");
    public static final Column<String> SECURITY_ID =
            TABLE.optional("security_id", Types.TEXT, "Legs in one security net. Blank: a security of its own.");
    public static final Column<String> CURRENCY = TABLE.currency("What it is denominated in.");
    public static final Column<Boolean> FLOATING_RATE =
            TABLE.flag("floating_rate", false, "A floating rate note (SA 184).");

    static {
        TABLE.shareFrom(
                CollateralItems.TABLE,
                CollateralItems.TYPE,
                CollateralItems.VALUE,
                CollateralItems.ISSUER_TYPE,
                CollateralItems.RATING,
                CollateralItems.MATURITY_DATE,
                CollateralItems.RESIDUAL_MATURITY_YEARS,
                CollateralItems.SECURITISATION_WEIGHT,
                CollateralItems.ELIGIBLE);
        TABLE.shareLink(CollateralItems.ISSUER_ID, Counterparties.TABLE, Table.Bond.USES, "A security's issuer.");
    }

    public static final Column<LocalDate> SETTLEMENT_DATE = TABLE.optional(
            "settlement_date", Types.DATE, "The final settlement date of a cash leg, for `cash_netting`.");

    private SftLegs() {}

    /** Values of {@code direction}. */
    public enum LegDirection {
        LENT,
        RECEIVED
    }
}
