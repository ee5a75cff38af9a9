package basilisk.book.schema;

import static basilisk.book.NumberType.AMOUNT;

import basilisk.book.Column;
import basilisk.book.Table;
import basilisk.book.Types;

/** The columns of {@code clearing_members}. */
public final class ClearingMembers {
    public static final Table TABLE =
            new Table("clearing_members", "Every member of a default fund, from which K_CCP is worked out (CCP 123).");
    public static final Column<String> FUND_ID =
            TABLE.requiredLink("fund_id", DefaultFunds.TABLE, Table.Bond.PART_OF, "The fund.");
    public static final Column<String> MEMBER_ID =
            TABLE.required("member_id", Types.TEXT, "The member, once in each fund.");
    public static final Column<Double> EXPOSURE =
            TABLE.optional("exposure", AMOUNT, "The CCP's exposure to it, before margin. Blank: from `member_trades`.");
    public static final Column<Double> INITIAL_MARGIN =
            TABLE.optional("initial_margin", AMOUNT, 0.0, "Its initial margin.");
    public static final Column<Double> CONTRIBUTION =
            TABLE.required("contribution", AMOUNT, "What it has paid into the fund.");
    public static final Column<Double> UNFUNDED_COMMITMENT =
            TABLE.optional("unfunded_commitment", AMOUNT, 0.0, "What the CCP may call from it on top.");
    public static final Column<Double> NET_ADDON =
            TABLE.optional("net_addon", AMOUNT, "Its add-on after netting, for beta. Blank: from `member_trades`.");

    private ClearingMembers() {}
}
