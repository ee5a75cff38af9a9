package basilisk.book.schema;

import basilisk.book.Column;
import basilisk.book.NumberType;
import basilisk.book.Table;
import basilisk.book.Types;
import basilisk.value.Unit;

/** The columns of {@code fx_rates}. */
public final class FxRates {
    public static final Table TABLE = new Table("fx_rates", "Exchange rates into the reporting currency.");
    public static final Column<String> CURRENCY = TABLE.id("currency", Types.CURRENCY, "The foreign currency.");
    public static final Column<Double> RATE =
            TABLE.required("rate", NumberType.of(Unit.NUMBER).positive(), "Reporting currency per one unit of it.");

    private FxRates() {}
}
