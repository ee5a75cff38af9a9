package basilisk.rulepack.table;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The forms that a condition may take. */
enum Operator {
    ONE_OF("==", "is"),
    NONE_OF("!=", "is not"),
    FROM(">=", "from"),
    UP_TO("<=", "up to"),
    ABOVE(">", "above"),
    BELOW("<", "below");

    final String symbol;
    final String words;

    Operator(String symbol, String words) {
        this.symbol = symbol;
        this.words = words;
    }

    static Operator of(@Nullable String symbol) {
        return Stream.of(values())
                .filter(operator -> operator.symbol.equals("not in".equals(symbol) ? "!=" : symbol))
                .findFirst()
                .orElse(ONE_OF);
    }

    boolean isBand() {
        return this != ONE_OF && this != NONE_OF;
    }
}
