package basilisk.cva;

import basilisk.book.schema.CvaSensitivities.RiskClass;
import basilisk.cva.FactorPair.Kinship;
import basilisk.fact.Fact;
import basilisk.fact.Phase;
import basilisk.value.ExactSum;
import basilisk.value.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** One bucket of one risk class and measure (CVA 51). */
public final class Bucket extends Fact {
    public static final Phase<Bucket> PHASE = new Phase<>("cva/buckets", Bucket.class);

    /** Puts 2 before 10, and tenors before curve and inflation, as the tables of correlations do. */
    static final Comparator<String> ORDER =
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

    public final RiskClass riskClass;
    public final String name;

    public double capital = Numbers.UNKNOWN;
    /** What is correlated with other buckets. */
    public double position = Numbers.UNKNOWN;

    final List<Sensitivity> rows;
    final List<FactorPair> pairs = new ArrayList<>();

    Bucket(RiskCharge charge, String name, List<Sensitivity> rows) {
        super(charge, null);
        riskClass = charge.riskClass;
        this.name = name;
        this.rows = rows;
        if (rows.get(0).isNamed()) {
            pairNames();
        } else {
            pairFactors();
        }
    }

    public double netWeighted() {
        return ExactSum.of(rows, row -> row.weighted);
    }

    public double correlatedSquares() {
        return CvaFormulas.sorted(pairs, pair -> pair.term);
    }

    public double hedgeSquares() {
        return squares(row -> List.of(row.entity(), row.tenor()), row -> row.weightedHedge);
    }

    private void pairFactors() {
        SortedMap<String, ExactSum> factors = new TreeMap<>(ORDER);
        rows.forEach(row ->
                factors.computeIfAbsent(row.tenor(), unseen -> new ExactSum()).add(row.weighted));
        factors.forEach((first, one) -> factors.tailMap(first)
                .forEach((second, other) -> pairs.add(new FactorPair(
                        this, first, second, (first.equals(second) ? 1 : 2) * one.value() * other.value()))));
    }

    /** The squared sum of a group is the sum over its pairs, so differences of such sums spare visiting each pair. */
    private void pairNames() {
        double[] closer = new double[4];
        for (Kinship kinship : Kinship.values()) {
            double both = within(kinship, true, true);
            double tenor = within(kinship, true, false);
            double quality = within(kinship, false, true);
            double any = within(kinship, false, false);
            double[] upToHere = {both, tenor - both, quality - both, (any - quality) - (tenor - both)};
            for (int i = 0; i < upToHere.length; i++) {
                if (upToHere[i] != closer[i]) {
                    pairs.add(new FactorPair(this, kinship, i < 2, i % 2 == 0, upToHere[i] - closer[i]));
                }
            }
            closer = upToHere;
        }
    }

    private double within(Kinship kinship, boolean byTenor, boolean byQuality) {
        return squares(
                row -> List.of(
                        switch (kinship) {
                            case SAME -> row.entity();
                            case RELATED -> row.family();
                            case UNRELATED -> "";
                        },
                        byTenor ? row.tenor() : "",
                        String.valueOf(byQuality && row.investmentGrade)),
                row -> row.weighted);
    }

    private double squares(Function<Sensitivity, List<String>> key, ToDoubleFunction<Sensitivity> amount) {
        return CvaFormulas.sorted(
                rows.stream().collect(Collectors.groupingBy(key)).values(),
                alike -> CvaFormulas.square(ExactSum.of(alike, amount)));
    }
}
