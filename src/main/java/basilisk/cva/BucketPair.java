package basilisk.cva;

import basilisk.book.schema.CvaSensitivities.RiskClass;
import basilisk.fact.Fact;
import basilisk.fact.Phase;
import basilisk.value.In;
import basilisk.value.Numbers;
import basilisk.value.Unit;
import java.util.Collections;
import java.util.List;

/** Two buckets of one risk class, the one with the lower sector first (CVA 52). */
public final class BucketPair extends Fact {
    public static final Phase<BucketPair> PHASE = new Phase<>("cva/bucket-pairs", BucketPair.class);

    public final RiskClass riskClass;
    public final String first;
    public final String second;
    public final boolean sameQuality;
    public final double product;

    public @In(Unit.RATE) double correlation = Numbers.UNKNOWN;
    public @In(Unit.RATE) double share = 1;
    public double term = Numbers.UNKNOWN;

    final String label;

    BucketPair(Bucket one, Bucket other) {
        super(one, null);
        riskClass = one.riskClass;
        List<String> sectors = List.of(one.rows.get(0).sector, other.rows.get(0).sector);
        first = Collections.min(sectors, Bucket.ORDER);
        second = Collections.max(sectors, Bucket.ORDER);
        sameQuality = one.rows.get(0).investmentGrade == other.rows.get(0).investmentGrade;
        product = one.position * other.position;
        label = "buckets " + one.name + " and " + other.name;
    }
}
