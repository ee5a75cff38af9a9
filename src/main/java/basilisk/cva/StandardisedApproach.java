package basilisk.cva;

import basilisk.book.Ledger;
import basilisk.book.Row;
import basilisk.book.schema.CvaSensitivities;
import basilisk.credit.Lookups;
import basilisk.fact.Phase;
import basilisk.fact.Setting;
import basilisk.rulepack.load.RulePack;
import basilisk.value.Codes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Takes sensitivities through buckets to the capital of each risk class. */
public record StandardisedApproach(RulePack pack, Setting setting, Lookups lookups, Ledger ledger) {
    public static final List<Phase<?>> PHASES =
            List.of(Sensitivity.PHASE, FactorPair.PHASE, Bucket.PHASE, BucketPair.PHASE, RiskCharge.PHASE);

    /** Gives nothing if any row is rejected, since the rest might have offset it. */
    public List<RiskCharge> charge(Predicate<String> traced) {
        List<Sensitivity> rows = ledger.accepted(CvaSensitivities.TABLE).stream()
                .map(row -> new Sensitivity(setting, row, traced.test(idOf(row)), lookups))
                .toList();
        pack.run(Sensitivity.PHASE, rows);
        for (Sensitivity row : rows) {
            row.require(row.weighted, "weight");
            row.report(ledger);
        }
        if (ledger.rejectedCount(CvaSensitivities.TABLE) > 0) {
            return List.of();
        }
        List<RiskCharge> charges = new ArrayList<>();
        rows.stream()
                .sorted(Comparator.comparing(Sensitivity::label).thenComparingDouble(row -> row.cva))
                .collect(Collectors.groupingBy(row -> idOf(row.row()), TreeMap::new, Collectors.toList()))
                .forEach((id, alike) -> charges.add(
                        aggregate(new RiskCharge(setting, id, alike.get(0).riskClass, traced.test(id)), alike)));
        return charges;
    }

    private static String idOf(Row row) {
        return Codes.of(row.get(CvaSensitivities.RISK_CLASS)) + "_" + Codes.of(row.get(CvaSensitivities.MEASURE));
    }

    private RiskCharge aggregate(RiskCharge charge, List<Sensitivity> rows) {
        List<Bucket> buckets = charge.buckets;
        rows.forEach(row -> charge.trail().append(row.trail(), row.label()));
        rows.stream()
                .collect(Collectors.groupingBy(
                        Sensitivity::netsIn, () -> new TreeMap<>(Bucket.ORDER), Collectors.toList()))
                .forEach((name, alike) -> buckets.add(new Bucket(charge, name, alike)));
        pack.run(
                FactorPair.PHASE,
                buckets.stream().flatMap(bucket -> bucket.pairs.stream()).toList());
        buckets.forEach(bucket -> bucket.pairs.forEach(pair -> bucket.adopt(pair, null)));
        pack.run(Bucket.PHASE, buckets);
        for (int i = 0; i < buckets.size(); i++) {
            charge.adopt(buckets.get(i), "bucket " + buckets.get(i).name);
            for (Bucket other : buckets.subList(i + 1, buckets.size())) {
                charge.pairs.add(new BucketPair(buckets.get(i), other));
            }
        }
        pack.run(BucketPair.PHASE, charge.pairs);
        charge.pairs.forEach(pair -> charge.adopt(pair, pair.label));
        pack.run(RiskCharge.PHASE, List.of(charge));
        charge.require(charge.capital, "capital for " + charge.id);
        return charge;
    }
}
