package basilisk.calculation.partition;

import basilisk.book.Table;
import basilisk.book.schema.Capital;
import basilisk.book.schema.FxRates;
import basilisk.book.schema.OtherRwa;
import basilisk.book.schema.Schema;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What every part is told of the book before it starts.
 *
 * @param sizes the rows of each table that the book has
 * @param common the rows of the bank's own small tables, which belong to no part
 */
public record Contents(Map<String, Integer> sizes, List<LooseRow> common) implements Serializable {
    static final List<Table> COMMON = List.of(FxRates.TABLE, Capital.TABLE, OtherRwa.TABLE);

    public List<Table> tables() {
        return Schema.TABLES.stream()
                .filter(table -> sizes.containsKey(table.name()))
                .toList();
    }

    public int size(Table table) {
        return sizes.getOrDefault(table.name(), 0);
    }

    /** The book of the common rows alone. */
    public Assembly ofCommon() {
        return new Assembly(tables(), common.stream().map(row -> new Parcel.Delivery(0, row, false)));
    }

    /** The book of one part, with copies of the common rows. */
    public Assembly of(List<Parcel> parcels) {
        return new Assembly(
                tables(),
                Stream.concat(
                        common.stream().map(row -> new Parcel.Delivery(0, row, true)),
                        parcels.stream()
                                .filter(Parcel.Delivery.class::isInstance)
                                .map(Parcel.Delivery.class::cast)));
    }
}
