package basilisk.reconcile;

import basilisk.book.Row;
import basilisk.result.ResultRow;
import basilisk.value.Numbers;
import basilisk.value.Unit;
import basilisk.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the likely cause of a difference in one row. */
record Comparer(Theirs theirs, double tolerance) {
    /** Half a unit in the fourth decimal, as of a rate that was rounded to 12.34%. */
    private static final double RATE_SLACK = 0.00005;

    private static final double YEARS_SLACK = 0.005;

    /** Null if they agree. A blank on their side is not compared, unless it is the RWA. */
    @Nullable
    Mismatch compare(ResultRow ours, Row other) {
        double ourRwa = number(ours, Measure.RWA);
        double theirRwa = theirs.number(other, Measure.RWA);
        for (Measure measure : theirs.measures()) {
            Unit unit = measure.unit;
            if (unit == null) {
                String ourClass = text(ours, measure);
                String theirClass = theirs.classOf(other);
                if (!ourClass.isEmpty() && theirClass != null && !theirClass.equals(ourClass)) {
                    return new Mismatch(
                            ours.id(),
                            measure.words,
                            "ours " + ourClass + ", theirs " + theirClass,
                            ourClass,
                            theirClass,
                            ourRwa,
                            theirRwa,
                            steps(ours));
                }
                continue;
            }
            double our = number(ours, measure);
            double their = theirs.number(other, measure);
            double slack = unit == Unit.AMOUNT ? tolerance : unit == Unit.YEARS ? YEARS_SLACK : RATE_SLACK;
            if (Numbers.above(Math.abs(our - their), slack) || (measure == Measure.RWA && !Numbers.known(their))) {
                return new Mismatch(
                        ours.id(),
                        cause(measure, other),
                        pattern(ours, measure, unit, our, their),
                        unit.show(our),
                        unit.show(their),
                        ourRwa,
                        theirRwa,
                        steps(ours));
            }
        }
        return null;
    }

    /** What is left when all before it agrees, or cannot be told when their file does not have what comes before. */
    private String cause(Measure measure, Row other) {
        if (measure != Measure.RWA) {
            return measure.words;
        }
        if (!Numbers.known(theirs.number(other, Measure.RWA))) {
            return "no RWA in theirs";
        }
        boolean ead = Numbers.known(theirs.number(other, Measure.EAD));
        boolean weight = Numbers.known(theirs.number(other, Measure.RISK_WEIGHT));
        if (ead) {
            return weight ? "mitigation or a factor on RWA" : "weight or mitigation";
        }
        return weight ? "EAD or mitigation" : "EAD, weight or mitigation";
    }

    private static String pattern(ResultRow ours, Measure measure, Unit unit, double our, double their) {
        String ourClass = text(ours, Measure.EXPOSURE_CLASS);
        String of = ourClass.isEmpty() ? "" : ourClass + ", ";
        boolean tabled = measure == Measure.RISK_WEIGHT && !Numbers.known(number(ours, Measure.PD));
        if (tabled) {
            return of + "ours " + unit.show(our) + ", theirs " + unit.show(their);
        }
        return of + (!Numbers.known(their) ? "blank" : our > their ? "ours higher" : "ours lower");
    }

    private static Value cell(ResultRow row, Measure measure) {
        boolean has =
                row.table().fields().stream().anyMatch(field -> field.name().equals(measure.column()));
        return has ? row.get(measure.column()) : Value.BLANK;
    }

    private static String text(ResultRow row, Measure measure) {
        return cell(row, measure) instanceof Value.Text text ? text.text() : "";
    }

    static double number(ResultRow row, Measure measure) {
        return cell(row, measure) instanceof Value.Quantity quantity ? quantity.number() : Numbers.UNKNOWN;
    }

    static List<String> steps(ResultRow row) {
        return row.trail().steps().stream()
                .map(step -> (step.subject() == null ? "" : "[" + step.subject() + "] ") + step.text())
                .toList();
    }
}
