package basilisk.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ResultColumnsTest {
    private record Line(int index, String kind, Integer rwa, String rule) {
        String json() {
            return "{\"exposure_id\": \"L%d\", \"kind\": \"%s\", \"rwa\": %s, \"rules\": [\"%s\"]}"
                    .formatted(index, kind, rwa, rule);
        }
    }

    @Test
    void selectsAsAPlainFilterAndStableSortDo() {
        Random random = new Random(9);
        for (int round = 0; round < 300; round++) {
            List<Line> lines = IntStream.range(0, random.nextInt(60))
                    .mapToObj(i -> new Line(
                            i,
                            "k" + random.nextInt(3),
                            random.nextInt(5) == 0 ? null : random.nextInt(9) - 4,
                            random.nextBoolean() ? "sa.b" : "sa.bb"))
                    .toList();
            boolean descending = random.nextBoolean();
            boolean filled = random.nextBoolean();
            String text = random.nextBoolean() ? "l1" : null;
            String rule = random.nextBoolean() ? "sa.b" : null;
            String not = "k" + random.nextInt(4);
            Comparator<Integer> order = descending ? Comparator.reverseOrder() : Comparator.naturalOrder();
            List<Line> expected = lines.stream()
                    .filter(line -> !line.kind().equals(not) && (!filled || line.rwa() != null))
                    .filter(line -> text == null || String.valueOf(line.index()).startsWith("1"))
                    .filter(line -> rule == null || line.rule().equals(rule))
                    .sorted(Comparator.comparing(Line::rwa, Comparator.nullsLast(order)))
                    .toList();
            ResultColumns columns =
                    ResultColumns.of(lines.stream().map(Line::json).toList());
            int[] rows = columns.select(
                    new ResultColumns.Filter(text, Map.of(), Map.of("kind", not), filled ? "rwa" : null, rule),
                    "rwa",
                    descending);
            assertThat(rows)
                    .containsExactly(expected.stream().mapToInt(Line::index).toArray());
            assertThat(columns.sum("rwa", rows))
                    .isEqualTo(expected.stream()
                            .mapToDouble(line -> line.rwa() == null ? 0 : line.rwa())
                            .sum());
        }
    }
}
