package basilisk.book.schema;

import static basilisk.book.NumberType.AMOUNT;

import basilisk.book.Column;
import basilisk.book.NumberType;
import basilisk.book.Table;
import basilisk.book.Types;
import basilisk.value.Unit;

/** The columns of {@code default_funds}. */
public final class DefaultFunds {
    public static final Table TABLE = new Table(
            "default_funds",
            "Our contributions to CCPs' default funds. What the CCP publishes may be left blank where `clearing_members` gives it.");
    public static final Column<String> ID = TABLE.id("fund_id", Types.TEXT, "The fund's id.");
    public static final Column<String> COUNTERPARTY_ID =
            TABLE.requiredLink("counterparty_id", Counterparties.TABLE, Table.Bond.USES, "The CCP.");
    public static final Column<Double> CONTRIBUTION = TABLE.required("contribution", AMOUNT, "What we have paid in.");
    public static final Column<Double> UNFUNDED_COMMITMENT =
            TABLE.optional("unfunded_commitment", AMOUNT, 0.0, "What the CCP may call on top.");
    public static final Column<Double> CCP_OWN_RESOURCES = TABLE.optional(
            "ccp_own_resources", AMOUNT, 0.0, "The CCP's own resources that bear losses before the members'.");
    public static final Column<Double> K_CCP = TABLE.optional("k_ccp", AMOUNT, "The CCP's hypothetical capital.");
    public static final Column<Double> MEMBERS_TOTAL =
            TABLE.optional("members_total", AMOUNT, "What all members have paid in, we included.");
    public static final Column<Double> MEMBER_COUNT =
            TABLE.optional("member_count", NumberType.whole(Unit.NUMBER, 1, 100_000), "The number of members.");
    public static final Column<Double> BETA =
            TABLE.optional("beta", NumberType.RATE, "The two largest members' share of all net add-ons.");
    public static final Column<Double> MEMBERS_UNFUNDED_TOTAL = TABLE.optional(
            "members_unfunded_total",
            AMOUNT,
            "All members' unfunded commitments, for a fund with nothing paid in (CCP 123(3)).");
    public static final Column<Double> INITIAL_MARGIN =
            TABLE.optional("initial_margin", AMOUNT, "Our initial margin, for a fund with no commitments either.");
    public static final Column<Double> MEMBERS_MARGIN_TOTAL =
            TABLE.optional("members_margin_total", AMOUNT, "All members' initial margin, for the same.");

    private DefaultFunds() {}
}
