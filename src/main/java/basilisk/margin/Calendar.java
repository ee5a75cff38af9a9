package basilisk.margin;

import basilisk.book.Ledger;
import basilisk.book.schema.AggregateNotionals;
import basilisk.fact.Fact;
import basilisk.fact.Setting;
import basilisk.rulepack.load.RulePack;
import basilisk.value.Numbers;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Answers whether the margin rules apply to a group on a date. Each period and standing is decided once. */
final class Calendar {
    /** How far ahead a change of scope is looked for: past the end of the longest phase-in. */
    private static final int YEARS_AHEAD = 10;

    private final RulePack pack;
    private final Setting setting;
    private final Notionals notionals;
    private final Map<LocalDate, Period> periods = new ConcurrentHashMap<>();
    private final Map<Key, Standing> standings = new ConcurrentHashMap<>();

    private record Key(Period.Terms terms, double ours, double theirs) {}

    Calendar(RulePack pack, Setting setting, Ledger ledger) {
        this.pack = pack;
        this.setting = setting;
        notionals = new Notionals(setting, ledger);
    }

    /** The standing on a date, which joins the trace of the fact that asks; null if the calendar does not cover it. */
    @Nullable
    Standing standing(String group, LocalDate date, Fact asker, String subject) {
        Period period = period(date);
        asker.adopt(period, subject);
        if (period.isRejected()) {
            return null;
        }
        Period.Terms terms = period.terms();
        Standing standing = standing(new Key(
                terms,
                notionals.average(AggregateNotionals.OWN, terms.months()),
                notionals.average(group, terms.months())));
        asker.adopt(standing, subject);
        return standing;
    }

    /** The first day of the next yearly period. */
    @Nullable
    LocalDate nextReview() {
        Period now = period(setting.asOf());
        return now.isRejected() ? null : now.start().plusYears(1);
    }

    /** The first period in which initial margin would start or stop, if notionals stay as last given. */
    @Nullable
    LocalDate nextChange(String group, boolean appliesNow) {
        LocalDate start = nextReview();
        if (start == null || (appliesNow && !notionals.has(group) && !notionals.has(AggregateNotionals.OWN))) {
            return null;
        }
        for (int year = 0; year < YEARS_AHEAD && !period(start.plusYears(year)).isRejected(); year++) {
            Period.Terms terms = period(start.plusYears(year)).terms();
            if (standing(new Key(
                                    terms,
                                    notionals.projected(AggregateNotionals.OWN, terms.months()),
                                    notionals.projected(group, terms.months())))
                            .imApplies
                    != appliesNow) {
                return start.plusYears(year);
            }
        }
        return null;
    }

    private Period period(LocalDate date) {
        return periods.computeIfAbsent(date, unseen -> {
            Period period = new Period(setting, date);
            pack.run(Period.PHASE, List.of(period));
            boolean sound = period.startMonth >= 1
                    && period.startMonth <= 12
                    && period.firstReferenceMonth >= 1
                    && period.firstReferenceMonth <= 12
                    && period.referenceMonths >= 1;
            period.require(sound ? 0 : Numbers.UNKNOWN, "months, from 1 to 12, for the margin calendar");
            return period;
        });
    }

    private Standing standing(Key key) {
        return standings.computeIfAbsent(key, unseen -> {
            Standing standing = new Standing(setting, key.terms(), key.ours(), key.theirs());
            pack.run(Standing.PHASE, List.of(standing));
            return standing;
        });
    }
}
