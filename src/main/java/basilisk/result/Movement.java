package basilisk.result;

import basilisk.value.Unit;
import java.util.List;
import java.util.stream.Stream;

/** A summary figure before and after a change. Each of the three is unknown where it does not apply. */
public record Movement(Figure figure, double before, double after, double change) {
    /** If {@code fromNothing}, an amount that was absent before had nothing in it, and so moves by all of itself. */
    public static List<Movement> between(Summary before, Summary after, boolean fromNothing) {
        return Stream.of(Figure.values())
                .filter(figure -> before.has(figure) || after.has(figure))
                .map(figure -> new Movement(
                        figure,
                        before.get(figure),
                        after.get(figure),
                        after.get(figure)
                                - (fromNothing && figure.unit() == Unit.AMOUNT
                                        ? before.orZero(figure)
                                        : before.get(figure))))
                .toList();
    }
}
