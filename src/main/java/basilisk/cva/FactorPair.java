package basilisk.cva;

import basilisk.book.schema.CvaSensitivities.RiskClass;
import basilisk.fact.Fact;
import basilisk.fact.Phase;
import basilisk.value.In;
import basilisk.value.Numbers;
import basilisk.value.Unit;

/** All the pairs of a bucket's risk factors that share one correlation (CVA 51). */
public final class FactorPair extends Fact {
    public static final Phase<FactorPair> PHASE = new Phase<>("cva/factor-pairs", FactorPair.class);

    public final RiskClass riskClass;
    public final String bucket;
    public final String first;
    public final String second;
    public final Kinship kinship;
    public final boolean sameFactor;
    public final boolean sameQuality;
    /** The sum of the products of their weighted sensitivities, with each pair taken both ways round. */
    public final double products;

    public @In(Unit.RATE) double correlation = 1;
    public double term = Numbers.UNKNOWN;

    /** How two names are related. */
    public enum Kinship {
        SAME,
        RELATED,
        UNRELATED
    }

    /** Two rate factors, or one factor with itself. */
    FactorPair(Bucket bucket, String first, String second, double products) {
        this(bucket, first, second, Kinship.SAME, first.equals(second), true, products);
    }

    /** Counterparty spreads. */
    FactorPair(Bucket bucket, Kinship kinship, boolean sameTenor, boolean sameQuality, double products) {
        this(bucket, "", "", kinship, sameTenor, sameQuality, products);
    }

    private FactorPair(
            Bucket bucket,
            String first,
            String second,
            Kinship kinship,
            boolean sameFactor,
            boolean sameQuality,
            double products) {
        super(bucket, null);
        riskClass = bucket.riskClass;
        this.bucket = bucket.name;
        this.first = first;
        this.second = second;
        this.kinship = kinship;
        this.sameFactor = sameFactor;
        this.sameQuality = sameQuality;
        this.products = products;
    }
}
