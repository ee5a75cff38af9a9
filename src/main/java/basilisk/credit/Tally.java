package basilisk.credit;

import basilisk.book.Row;
import basilisk.value.ExactSum;
import basilisk.value.Keys;
import basilisk.value.Sums;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Totals of exposures under a key, such as a group or a property, held in arrays because there are millions. */
final class Tally {
    private final Keys keys = new Keys();
    private final List<Sums> totals;
    private final Map<Integer, Row> rejected = new HashMap<>();

    Tally(int totals) {
        this.totals = Stream.generate(Sums::new).limit(totals).toList();
    }

    /** The key's number, new or not. */
    int enter(String key) {
        return keys.add(key);
    }

    /** -1 if nothing has been entered under it. */
    int find(@Nullable String key) {
        return keys.find(key);
    }

    void add(int number, int total, double term) {
        totals.get(total).add(number, term);
    }

    ExactSum sum(int number, int total) {
        return totals.get(total).get(number);
    }

    /** Notes a rejected row that might have changed the key's totals. */
    void reject(String key, Row row) {
        rejected.put(enter(key), row);
    }

    @Nullable
    Row rejected(int number) {
        return rejected.isEmpty() ? null : rejected.get(number);
    }

    /** In the order of their numbers. */
    Stream<String> keys() {
        return IntStream.range(0, keys.size()).mapToObj(keys::get);
    }
}
