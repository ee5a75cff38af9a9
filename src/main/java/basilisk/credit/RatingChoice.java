package basilisk.credit;

import basilisk.book.schema.Rating;
import basilisk.book.schema.Ratings;
import basilisk.fact.Fact;
import basilisk.fact.Phase;
import basilisk.fact.Setting;
import org.jspecify.annotations.Nullable;

/** Several agencies' ratings, from which the rules choose one and put it in a grade (SA 100 to 106). */
public final class RatingChoice extends Fact {
    public static final Phase<RatingChoice> PHASE = new Phase<>("credit/ratings", RatingChoice.class);

    public final Ratings ratings;
    public final int count;
    public final Rating best;
    public final Rating secondBest;

    public @Nullable Rating chosen;
    public Grade grade = Grade.UNRATED;

    RatingChoice(Setting setting, Ratings ratings) {
        super(setting, null, true);
        this.ratings = ratings;
        count = ratings.notches().size();
        best = ratings.notches().get(0);
        secondBest = ratings.notches().get(Math.min(1, count - 1));
    }
}
