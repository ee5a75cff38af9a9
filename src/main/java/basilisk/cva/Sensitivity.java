package basilisk.cva;

import basilisk.book.Row;
import basilisk.book.schema.CvaSensitivities;
import basilisk.book.schema.CvaSensitivities.Measure;
import basilisk.book.schema.CvaSensitivities.RiskClass;
import basilisk.book.schema.Ratings;
import basilisk.credit.Grade;
import basilisk.credit.Lookups;
import basilisk.fact.Fact;
import basilisk.fact.Phase;
import basilisk.fact.Setting;
import basilisk.value.In;
import basilisk.value.Numbers;
import basilisk.value.Unit;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One row of sensitivities, with its weight (CVA 49, 50). */
public final class Sensitivity extends Fact {
    public static final Phase<Sensitivity> PHASE = new Phase<>("cva/sensitivities", Sensitivity.class);

    public final RiskClass riskClass;
    public final Measure measure;
    public final String bucket;
    public final @Nullable String factor;
    public final @Nullable String name;
    public final Grade grade;
    public final boolean assessedInvestmentGrade;
    public final double cva;
    public final double hedge;

    public boolean hasTenors;
    public boolean investmentGrade;
    /** What correlations between buckets go by. */
    public String sector;

    public boolean listed;
    public @In(Unit.WEIGHT) double weight = Numbers.UNKNOWN;
    public @In(Unit.NUMBER) double horizon = 1;
    public double weighted = Numbers.UNKNOWN;
    public double weightedHedge = Numbers.UNKNOWN;

    Sensitivity(Setting setting, Row row, boolean traced, Lookups lookups) {
        super(setting, row, traced);
        riskClass = row.get(CvaSensitivities.RISK_CLASS);
        measure = row.get(CvaSensitivities.MEASURE);
        bucket = row.get(CvaSensitivities.BUCKET);
        sector = bucket;
        factor = row.find(CvaSensitivities.FACTOR);
        name = row.find(CvaSensitivities.NAME);
        assessedInvestmentGrade = row.get(CvaSensitivities.INVESTMENT_GRADE);
        cva = row.number(CvaSensitivities.CVA);
        hedge = row.number(CvaSensitivities.HEDGE);
        grade = lookups.grade(isNamed() ? row.getOr(CvaSensitivities.RATING, Ratings.NONE) : Ratings.NONE, this, null);
    }

    public boolean inReportingCurrency() {
        return bucket.equals(setting().currency());
    }

    boolean isNamed() {
        return riskClass == RiskClass.COUNTERPARTY_SPREAD;
    }

    /** Blank in the classes whose buckets have one risk factor. */
    String tenor() {
        return isNamed() || riskClass == RiskClass.INTEREST_RATE ? Objects.toString(factor, "") : "";
    }

    String entity() {
        return isNamed() ? "name " + name : "";
    }

    String family() {
        return isNamed() && row().has(CvaSensitivities.GROUP_ID)
                ? "group " + row().get(CvaSensitivities.GROUP_ID)
                : entity();
    }

    /** Buckets 1a and 1b of counterparty spreads are one. */
    String netsIn() {
        return isNamed() ? sector : bucket;
    }

    String label() {
        return (bucket + " " + (isNamed() ? name + " " : "") + tenor()).strip();
    }
}
