package basilisk.cva;

import basilisk.book.schema.CvaSensitivities.RiskClass;
import basilisk.fact.Fact;
import basilisk.fact.Phase;
import basilisk.fact.Setting;
import basilisk.value.Numbers;
import java.util.ArrayList;
import java.util.List;

/** The capital for delta or vega of one risk class (CVA 52). */
public final class RiskCharge extends Fact {
    public static final Phase<RiskCharge> PHASE = new Phase<>("cva/risk-classes", RiskCharge.class);

    public final String id;
    public final RiskClass riskClass;
    public double capital = Numbers.UNKNOWN;

    final List<Bucket> buckets = new ArrayList<>();
    final List<BucketPair> pairs = new ArrayList<>();

    RiskCharge(Setting setting, String id, RiskClass riskClass, boolean traced) {
        super(setting, null, traced);
        this.id = id;
        this.riskClass = riskClass;
    }

    public double bucketSquares() {
        return CvaFormulas.sorted(buckets, bucket -> CvaFormulas.square(bucket.capital));
    }

    public double crossTerms() {
        return CvaFormulas.sorted(pairs, pair -> pair.term);
    }
}
