package basilisk.book.read;

import basilisk.book.Column;
import basilisk.book.NumberType;
import basilisk.book.Row;
import basilisk.book.Rows;
import basilisk.book.Table;
import basilisk.book.schema.Exposures;
import basilisk.value.Unit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out a property's value where a map gives a loan-to-value ratio in its place. */
final class LoanToValue {
    /** The bound catches 80 written for 80%. */
    private static final NumberType RATIO = new NumberType(Unit.RATIO, 0, 10, false);

    /** Columns that only a map has. */
    private static final Table EXTRA = new Table("ratios", "Ratios that stand for a property's value.");

    static final Column<Double> OWN = EXTRA.optional("ltv", RATIO, "This loan over the property's value.");
    static final Column<Double> COMBINED =
            EXTRA.optional("combined_ltv", RATIO, "All our loans on the property, and others' liens, over its value.");

    private LoanToValue() {}

    /** The table's column of this name, or the ratio that a map may give for the table. */
    static @Nullable Column<?> orColumnOf(Table table, String name) {
        Column<?> column = table.column(name);
        return column == null && table.equals(Exposures.TABLE) ? EXTRA.column(name) : column;
    }

    static List<Column<Double>> columnsOf(ColumnMap map) {
        return Stream.of(OWN, COMBINED)
                .filter(ratio ->
                        map.columns().containsKey(ratio) || map.constants().containsKey(ratio))
                .toList();
    }

    /** Fills in the values that the file leaves blank. */
    static void fill(Column<Double> ratio, TableFiller table) {
        Rows rows = table.rows();
        boolean combined = ratio.equals(COMBINED);
        Map<String, List<Row>> properties = combined ? rows.by(Exposures.PROPERTY_ID) : Map.of();
        Map<String, Optional<BigDecimal>> lent = new HashMap<>();
        properties.forEach((property, loans) -> lent.put(property, total(loans)));
        for (Row row : rows) {
            if (!row.has(ratio) || row.isFilled(Exposures.PROPERTY_VALUE)) {
                continue;
            }
            BigDecimal liens = exact(row, Exposures.SENIOR_LIENS).add(exact(row, Exposures.PARI_PASSU_LIENS));
            Optional<BigDecimal> loans =
                    lent.getOrDefault(row.getOr(Exposures.PROPERTY_ID, ""), Optional.of(loan(row)));
            if (loans.isEmpty()) {
                table.filler(ratio)
                        .refuse(
                                row,
                                "The loans on this property differ in currency, so the ratio does not give its value."
                                        + " Map property_value instead.");
                continue;
            }
            store(row, ratio, combined ? loans.get().add(liens) : loans.get(), table);
            if (!combined && (liens.signum() > 0 || row.number(Exposures.UNDRAWN) > 0)) {
                table.filler(ratio)
                        .warnOnce(
                                "meaning",
                                "The ratio is taken to count drawn and undrawn, and no liens of others. If it counts"
                                        + " the liens, map it as combined_ltv.");
            }
        }
    }

    private static void store(Row row, Column<Double> ratio, BigDecimal owed, TableFiller table) {
        if (owed.signum() == 0) {
            return;
        }
        if (row.number(ratio) == 0) {
            table.filler(ratio).refuse(row, "A ratio of 0 gives no value for the property. Correct or clear the cell.");
        } else {
            BigDecimal value = owed.divide(exact(row, ratio), MathContext.DECIMAL128);
            table.filler(Exposures.PROPERTY_VALUE).storeUnscaled(row, value.toString());
        }
    }

    private static Optional<BigDecimal> total(List<Row> loans) {
        long currencies = loans.stream()
                .map(loan -> loan.getOr(Exposures.CURRENCY, ""))
                .distinct()
                .count();
        return currencies > 1
                ? Optional.empty()
                : loans.stream().map(LoanToValue::loan).reduce(BigDecimal::add);
    }

    private static BigDecimal loan(Row row) {
        return exact(row, Exposures.DRAWN).add(exact(row, Exposures.UNDRAWN));
    }

    private static BigDecimal exact(Row row, Column<Double> column) {
        return BigDecimal.valueOf(row.number(column));
    }
}
