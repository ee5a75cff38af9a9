package basilisk.value;

import static org.assertj.core.api.Assertions.assertThat;

import basilisk.book.Row;
import basilisk.book.Rows;
import basilisk.book.schema.Exposures;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The compact forms against the plain ones that they stand in for. */
class CompactTest {
    private final SplittableRandom random = new SplittableRandom(10);

    private String text() {
        String letters = random.nextInt(4) == 0 ? "aé€\ud800\u0000," : "aBé";
        return random.ints(random.nextInt(20) == 0 ? random.nextInt(400) : random.nextInt(9), 0, letters.length())
                .mapToObj(i -> String.valueOf(letters.charAt(i)))
                .collect(Collectors.joining());
    }

    @Test
    void keysAreNumberedAsAMapWouldNumberThem() {
        Keys keys = new Keys();
        Map<String, Integer> plain = new HashMap<>();
        for (int i = 0; i < 20_000; i++) {
            String key = text();
            assertThat(keys.find(key)).isEqualTo(plain.getOrDefault(key, -1));
            plain.putIfAbsent(key, plain.size());
            assertThat(keys.get(keys.add(key))).isEqualTo(key);
        }
        assertThat(keys.size()).isEqualTo(plain.size());
    }

    @Test
    void sumsAreExactSumsToTheBit() {
        Sums sums = new Sums();
        List<ExactSum> plain = Stream.generate(ExactSum::new).limit(2000).toList();
        for (int i = 0; i < 20_000; i++) {
            int number = random.nextInt(plain.size());
            double term = i == 7 ? Double.NaN : (random.nextDouble() - 0.05) * Math.pow(10, random.nextInt(-22, 19));
            sums.add(number, term);
            plain.get(number).add(term);
        }
        for (int number = 0; number < plain.size(); number++) {
            assertThat((Object) sums.get(number).value())
                    .isEqualTo(plain.get(number).value());
        }
    }

    @Test
    void aTableGivesBackWhatWasPutIn() {
        Rows rows = new Rows(Exposures.TABLE);
        List<String> ids = Stream.generate(this::text).limit(30_000).toList();
        // Cents first, then amounts that four bytes cannot hold.
        double[] drawn = IntStream.range(0, ids.size())
                .mapToDouble(i -> i < 20_000 ? random.nextInt(1 << 30) / 100.0 : random.nextDouble(1e12))
                .toArray();
        Map<String, Integer> first = new HashMap<>();
        for (int i = 0; i < ids.size(); i++) {
            Row row = rows.append(0);
            if (i % 5 > 0) {
                rows.set(row, Exposures.ID, ids.get(i));
                rows.set(row, Exposures.PROPERTY_VALUE, drawn[i]);
                first.putIfAbsent(ids.get(i), i);
            }
        }
        for (Row row : rows) {
            boolean blank = row.index() % 5 == 0;
            assertThat(row.id()).isEqualTo(blank ? null : ids.get(row.index()));
            assertThat(row.find(Exposures.PROPERTY_VALUE)).isEqualTo(blank ? null : drawn[row.index()]);
            Row found = rows.find(ids.get(row.index()));
            assertThat(found == null ? null : found.index()).isEqualTo(first.get(ids.get(row.index())));
        }
    }

    @Test
    void tenMillionAmountsAddUpToTheCent() {
        ExactSum sum = new ExactSum();
        long cents = 0;
        for (int i = 0; i < 10_000_000; i++) {
            int amount = random.nextInt(200_000_000);
            cents += amount;
            sum.add(amount / 100.0);
        }
        assertThat(Math.round(sum.value() * 100)).isEqualTo(cents);
    }
}
