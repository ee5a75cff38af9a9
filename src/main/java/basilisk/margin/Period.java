package basilisk.margin;

import basilisk.fact.Fact;
import basilisk.fact.Phase;
import basilisk.fact.Setting;
import basilisk.value.In;
import basilisk.value.Numbers;
import basilisk.value.Unit;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.IntStream;

/** The phase of the margin calendar that holds a date (MGN 8). */
public final class Period extends Fact {
    public static final Phase<Period> PHASE = new Phase<>("margin/calendar", Period.class);

    public final LocalDate date;

    public @In(Unit.NUMBER) double startMonth = Numbers.UNKNOWN;
    public @In(Unit.NUMBER) double firstReferenceMonth = Numbers.UNKNOWN;
    public @In(Unit.NUMBER) double referenceMonths = Numbers.UNKNOWN;
    public @In(Unit.NUMBER) double yearsBack;
    public boolean initialMarginBegun;
    public double thresholdEur = Numbers.UNKNOWN;
    public VariationScope variationScope = VariationScope.NOBODY;

    /** Who exchanges variation margin. */
    public enum VariationScope {
        NOBODY,
        ABOVE_THRESHOLD,
        EVERYONE
    }

    /** All that the scope of a group depends on. */
    record Terms(List<YearMonth> months, boolean begun, double thresholdEur, VariationScope variationScope) {}

    Period(Setting setting, LocalDate date) {
        super(setting, null, true);
        this.date = date;
    }

    /** The first day of the yearly period. */
    LocalDate start() {
        LocalDate thisYear = LocalDate.of(date.getYear(), (int) startMonth, 1);
        return thisYear.isAfter(date) ? thisYear.minusYears(1) : thisYear;
    }

    Terms terms() {
        YearMonth first = YearMonth.of(start().getYear() - (int) yearsBack, (int) firstReferenceMonth);
        return new Terms(
                IntStream.range(0, (int) referenceMonths)
                        .mapToObj(first::plusMonths)
                        .toList(),
                initialMarginBegun,
                thresholdEur,
                variationScope);
    }
}
