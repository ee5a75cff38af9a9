package basilisk.credit;

import basilisk.book.schema.Exposures.OffBalanceType;
import basilisk.book.schema.Ratings;
import basilisk.fact.Fact;
import basilisk.fact.Phase;
import basilisk.fact.Setting;
import basilisk.rulepack.load.RulePack;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Decisions that depend on one cell alone. Each is made once in a calculation, and joins the trace of every user. */
public final class Lookups {
    private final RulePack pack;
    private final Setting setting;
    private final Map<Ratings, RatingChoice> ratings = new ConcurrentHashMap<>();
    private final Map<OffBalanceType, Conversion> conversions = new ConcurrentHashMap<>();

    public Lookups(RulePack pack, Setting setting) {
        this.pack = pack;
        this.setting = setting;
    }

    public Grade grade(Ratings given, Fact user, @Nullable String subject) {
        if (!given.isRated()) {
            return Grade.UNRATED;
        }
        RatingChoice choice =
                ratings.computeIfAbsent(given, unseen -> decided(RatingChoice.PHASE, new RatingChoice(setting, given)));
        user.adopt(choice, subject);
        return choice.grade;
    }

    double ccf(OffBalanceType type, Fact user, @Nullable String subject) {
        Conversion conversion =
                conversions.computeIfAbsent(type, unseen -> decided(Conversion.PHASE, new Conversion(setting, type)));
        user.adopt(conversion, subject);
        return conversion.ccf;
    }

    private <F extends Fact> F decided(Phase<F> phase, F fact) {
        pack.run(phase, List.of(fact));
        return fact;
    }
}
