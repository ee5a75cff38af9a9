package basilisk.disclosure;

import basilisk.value.ExactSum;
import basilisk.value.Numbers;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** CR5: standardised exposures after conversion factors and mitigation, by class and weight. */
final class Cr5 {
    /** Each class's columns, in per cent. They are the template's layout, and weigh nothing. */
    private static final Map<SaClass, List<Integer>> COLUMNS = new EnumMap<>(Map.ofEntries(
            Map.entry(SaClass.SOVEREIGNS, List.of(0, 20, 50, 100, 150)),
            Map.entry(SaClass.PSES, List.of(20, 50, 100, 150)),
            Map.entry(SaClass.MDBS, List.of(0, 20, 30, 50, 100, 150)),
            Map.entry(SaClass.BANKS, List.of(20, 30, 40, 50, 75, 100, 150)),
            Map.entry(SaClass.COVERED_BONDS, List.of(10, 15, 20, 25, 35, 50, 100)),
            Map.entry(SaClass.CORPORATES, List.of(20, 50, 65, 75, 80, 85, 100, 130, 150)),
            Map.entry(SaClass.CAPITAL, List.of(100, 150, 250, 400)),
            Map.entry(SaClass.RETAIL, List.of(45, 75, 100)),
            Map.entry(
                    SaClass.REAL_ESTATE,
                    List.of(0, 20, 25, 30, 35, 40, 45, 50, 60, 65, 70, 75, 85, 90, 100, 105, 110, 150)),
            Map.entry(SaClass.DEFAULTED, List.of(50, 100, 150)),
            Map.entry(SaClass.OTHER_ASSETS, List.of(0, 20, 100, 1250))));

    /** For each row, a sum for each weight, one for other weights, and the total. */
    private final Map<SaClass, List<ExactSum>> rows = new EnumMap<>(SaClass.class);

    private final Cr5Bands bands = new Cr5Bands();

    void add(SaItem item) {
        bands.add(item);
        for (SaItem.Slice slice : item.after()) {
            List<Integer> weights = weights(slice.row());
            double weight = Numbers.atEdge(slice.part().weight() * 100);
            int column = 0;
            while (column < weights.size() && weights.get(column) != weight) {
                column++;
            }
            for (SaClass row = slice.row(); row != null; row = row.parent) {
                List<ExactSum> sums = sums(row);
                sums.get(column).add(slice.part().amount());
                sums.get(weights.size() + 1).add(slice.part().amount());
            }
        }
    }

    private static List<Integer> weights(SaClass row) {
        return Objects.requireNonNull(COLUMNS.get(row.top()));
    }

    private List<ExactSum> sums(SaClass row) {
        return rows.computeIfAbsent(
                row,
                absent -> Stream.generate(ExactSum::new)
                        .limit(weights(absent).size() + 2L)
                        .toList());
    }

    Template template() {
        return new Template(
                        "CR5",
                        "Standardised approach: exposures by asset class and risk weight",
                        Stream.concat(COLUMNS.keySet().stream().map(this::grid), Stream.of(bands.grid()))
                                .toList(),
                        List.of(
                                "Amounts by class are post-CCF and post-CRM, as in CR4, columns c and d. A weight that has no column in its class is under Other.",
                                "The part of a split loan that collateral covers under the simple approach is in general RRE or CRE, but in neither of the rows for splitting.",
                                "In the last table, columns a to c are by the weight before mitigation and column d by the weight after it. The unnumbered row holds weights that fall between the standard's bands."))
                .blankIf(bands.isEmpty(), "standardised exposures");
    }

    private Grid grid(SaClass top) {
        List<String> columns = Stream.concat(
                        weights(top).stream().map(weight -> weight + "%"), Stream.of("Other", "Total"))
                .toList();
        List<Line> lines = Stream.of(SaClass.values())
                .filter(row -> row.top() == top)
                .map(row -> new Line(
                        row.number,
                        row.label,
                        row.rank(),
                        sums(row).stream().map(Entry::amount).toList()))
                .toList();
        return new Grid("", false, columns, lines);
    }
}
