package basilisk.book.schema;

import basilisk.book.Column;
import basilisk.book.Table;

/** The columns of {@code basket_names}. */
public final class BasketNames {
    public static final Table TABLE =
            new Table("basket_names", "The names of a basket on which the bank has sold protection (SA 89).");
    public static final Column<String> EXPOSURE_ID = TABLE.requiredLink(
            "exposure_id", Exposures.TABLE, Table.Bond.PART_OF, "The exposure, whose product is `basket_protection`.");
    public static final Column<String> COUNTERPARTY_ID = TABLE.embed(Counterparties.TABLE);

    private BasketNames() {}
}
