package basilisk.book.schema;

import basilisk.book.Column;
import basilisk.book.Table;

/** The columns of {@code margin_reuse}. */
public final class MarginReuse {
    public static final Table TABLE = new Table(
            "margin_reuse",
            "Initial margin that we received and have re-used, with the conditions of MGN 5(v) that the bank attests.");
    public static final Column<String> COLLATERAL_ID =
            TABLE.requiredLink("collateral_id", CollateralItems.TABLE, Table.Bond.PART_OF, "The item that is re-used.");
    public static final Column<Boolean> BUY_SIDE_CUSTOMER =
            TABLE.flag("buy_side_customer", false, "It came from a customer that makes no market in derivatives.");
    public static final Column<Boolean> HEDGES_CUSTOMER_TRADES =
            TABLE.flag("hedges_customer_trades", false, "It is re-used only to hedge trades with customers.");
    public static final Column<Boolean> INDIVIDUALLY_SEGREGATED = TABLE.flag(
            "individually_segregated",
            false,
            "The customer chose individual segregation, so conditions 5 and 6 apply.");
    public static final Column<Boolean> WRITTEN_CONSENT = TABLE.flag(
            "written_consent",
            false,
            "1: the customer, told of the risks and offered segregation, consented in writing.");
    public static final Column<Boolean> LIQUIDITY_REGULATED =
            TABLE.flag("liquidity_regulated", false, "2: we are subject to regulation of liquidity risk.");
    public static final Column<Boolean> KEPT_AS_CUSTOMER_ASSET =
            TABLE.flag("kept_as_customer_asset", false, "3: we and the third party keep it apart from our own assets.");
    public static final Column<Boolean> APART_FROM_NON_CONSENTING = TABLE.flag(
            "apart_from_non_consenting",
            false,
            "4: it is kept apart from the margin of customers who did not consent.");
    public static final Column<Boolean> HEDGES_SAME_CUSTOMER =
            TABLE.flag("hedges_same_customer", false, "5: it hedges only trades with this customer.");
    public static final Column<Boolean> THIRD_PARTY_SEGREGATES =
            TABLE.flag("third_party_segregates", false, "6: the third party segregates it individually too.");
    public static final Column<Boolean> INSOLVENCY_PROTECTED = TABLE.flag(
            "insolvency_protected", false, "7: the customer is protected if we, the third party or both fail.");
    public static final Column<Boolean> NO_FURTHER_REUSE =
            TABLE.flag("no_further_reuse", false, "8: the third party may not re-use it again.");
    public static final Column<Boolean> CUSTOMER_NOTIFIED =
            TABLE.flag("customer_notified", false, "9: the customer has been told.");
    public static final Column<Boolean> THIRD_PARTY_REGULATED = TABLE.flag(
            "third_party_regulated", false, "10: the third party is regulated where these conditions can be enforced.");
    public static final Column<Boolean> THIRD_PARTY_UNRELATED =
            TABLE.flag("third_party_unrelated", false, "11: the third party is not in the customer's group.");
    public static final Column<Boolean> RECORDS_KEPT =
            TABLE.flag("records_kept", false, "12: we and the third party keep records that show all this.");

    private MarginReuse() {}
}
