package basilisk.book.schema;

import basilisk.book.Column;
import basilisk.book.NumberType;
import basilisk.book.Table;
import basilisk.value.Unit;

/** The columns of {@code cva_index_names}. */
public final class CvaIndexNames {
    public static final Table TABLE = new Table(
            "cva_index_names", "The constituents of an index hedge that mixes sectors or credit qualities (CVA 22).");
    public static final Column<String> HEDGE_ID =
            TABLE.requiredLink("hedge_id", CvaHedges.TABLE, Table.Bond.PART_OF, "The index hedge.");
    public static final Column<Counterparties.CvaSector> SECTOR =
            TABLE.share(Counterparties.CVA_SECTOR, "The constituents' sector. Blank: `other`.");
    public static final Column<Ratings> RATING = TABLE.share(Counterparties.RATING, "Their ratings.");
    public static final Column<Double> NAMES = TABLE.optional(
            "names",
            NumberType.of(Unit.NUMBER).positive(),
            1.0,
            "How many names the row stands for, or their weight in the index.");

    public static final Column<Boolean> INVESTMENT_GRADE = TABLE.share(
            Counterparties.INVESTMENT_GRADE,
            "The credit quality by the bank's own assessment, where external ratings are not used (CVA 14).");

    private CvaIndexNames() {}
}
