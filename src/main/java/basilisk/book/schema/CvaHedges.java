package basilisk.book.schema;

import basilisk.book.ChoiceType;
import basilisk.book.Column;
import basilisk.book.NumberType;
import basilisk.book.Table;
import basilisk.book.Types;

/** The columns of {@code cva_hedges}. */
public final class CvaHedges {
    public static final Table TABLE = new Table(
            "cva_hedges",
            "Protection bought to hedge CVA risk under the basic approach. List only hedges that meet CVA 9 and 15 to 17.");
    public static final Column<String> ID = TABLE.id("hedge_id", Types.TEXT, "The hedge's id.");
    public static final Column<HedgeType> TYPE =
            TABLE.required("hedge_type", new ChoiceType<>(HedgeType.class), "What it refers to.");
    public static final Column<String> COUNTERPARTY_ID = TABLE.link(
            "counterparty_id",
            Counterparties.TABLE,
            Table.Bond.MAY_USE,
            "For a single name: the counterparty that it hedges.");
    public static final Column<Relation> RELATION = TABLE.choice(
            "relation",
            Relation.class,
            "For a single name: how its reference is related to that counterparty (CVA 24).");
    public static final Column<Counterparties.CvaSector> SECTOR = TABLE.share(
            Counterparties.CVA_SECTOR,
            "The sector of its reference. Blank: from `cva_index_names`, or for a direct hedge the counterparty's; else `other`, with a warning.");
    public static final Column<Ratings> RATING = TABLE.share(
            Counterparties.RATING,
            "The ratings of its reference. Blank: for a direct hedge the counterparty's, else unrated.");
    public static final Column<Double> NOTIONAL = TABLE.required("notional", NumberType.AMOUNT, "Its notional.");
    public static final Column<Double> RESIDUAL_MATURITY_YEARS =
            TABLE.required("residual_maturity_years", NumberType.YEARS, "Its residual maturity.");

    public static final Column<Boolean> INVESTMENT_GRADE = TABLE.share(
            Counterparties.INVESTMENT_GRADE,
            "The credit quality by the bank's own assessment, where external ratings are not used (CVA 14).");

    private CvaHedges() {}

    /** Values of {@code hedge_type}. */
    public enum HedgeType {
        SINGLE_NAME,
        INDEX
    }

    /** Values of {@code relation}. */
    public enum Relation {
        DIRECT,
        LEGALLY_RELATED,
        SECTOR_REGION
    }
}
