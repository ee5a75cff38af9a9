package basilisk.service;

import basilisk.store.Json;
import basilisk.value.ExactSum;
import basilisk.value.Numbers;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A stored result table held by column, so that a million rows can be filtered, sorted and counted at once. */
public final class ResultColumns {
    public static final String RULES = "rules";

    private final int size;
    private final Map<String, double[]> numbers = new HashMap<>();
    private final Map<String, @Nullable String[]> texts = new HashMap<>();
    private final Map<String, int[]> orders = new ConcurrentHashMap<>();

    /**
     * Which rows are wanted; each part that is null or empty lets all through.
     *
     * @param text part of an id
     * @param is the value that each of these columns must have
     * @param isNot the value that it must not have
     * @param filled a column that must have a number
     * @param rule one that must have fired
     */
    public record Filter(
            @Nullable String text,
            Map<String, String> is,
            Map<String, String> isNot,
            @Nullable String filled,
            @Nullable String rule) {
        public boolean isEmpty() {
            return text == null && is.isEmpty() && isNot.isEmpty() && filled == null && rule == null;
        }
    }

    private ResultColumns(int size) {
        this.size = size;
    }

    static ResultColumns of(Answer answer, TableSize table) {
        ResultColumns columns = new ResultColumns(table.rows());
        Map<String, String> shared = new HashMap<>();
        for (int n = 0; n < table.pages(); n++) {
            columns.read(answer.pieces().get(Pages.PREFIX + table.name(), n), n * Pages.ROWS, shared);
        }
        return columns;
    }

    /** Of a few rows only, which need no wait. */
    public static ResultColumns of(List<String> rows) {
        ResultColumns columns = new ResultColumns(rows.size());
        columns.read(String.join("\n", rows).getBytes(StandardCharsets.UTF_8), 0, new HashMap<>());
        return columns;
    }

    private void read(byte[] page, int first, Map<String, String> shared) {
        try (JsonParser json = Json.MAPPER.createParser(page)) {
            StringBuilder rules = new StringBuilder();
            for (int row = first; json.nextToken() == JsonToken.START_OBJECT; row++) {
                for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
                    JsonToken token = json.nextToken();
                    if (token.isNumeric()) {
                        numbers.computeIfAbsent(name, none -> blank())[row] = json.getDoubleValue();
                    } else if (name.equals(RULES)) {
                        rules.setLength(0);
                        while (json.nextToken() == JsonToken.VALUE_STRING) {
                            rules.append('|')
                                    .append(json.getTextCharacters(), json.getTextOffset(), json.getTextLength());
                        }
                        put(name, row, shared.computeIfAbsent(rules.append('|').toString(), same -> same));
                    } else if (token.isStructStart()) {
                        json.skipChildren();
                    } else if (token != JsonToken.VALUE_NULL) {
                        put(
                                name,
                                row,
                                name.endsWith("_id")
                                        ? json.getText()
                                        : shared.computeIfAbsent(json.getText(), same -> same));
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private double[] blank() {
        double[] column = new double[size];
        Arrays.fill(column, Numbers.UNKNOWN);
        return column;
    }

    private void put(String column, int row, String text) {
        texts.computeIfAbsent(column, none -> new String[size])[row] = text;
    }

    public int size() {
        return size;
    }

    /** Whether any row has anything in it. */
    public boolean has(String column) {
        return numbers.containsKey(column) || texts.containsKey(column);
    }

    public double number(String column, int row) {
        double[] cells = numbers.get(column);
        return cells == null ? Numbers.UNKNOWN : cells[row];
    }

    public String text(String column, int row) {
        @Nullable String[] cells = texts.get(column);
        return cells == null ? "" : Objects.toString(cells[row], "");
    }

    /** The rows that pass, in the order of one column; rows with no number there come last. */
    public int[] select(Filter filter, @Nullable String sort, boolean descending) {
        IntStream rows = sort == null || !has(sort)
                ? IntStream.range(0, size)
                : IntStream.of(orders.computeIfAbsent(sort + " " + descending, none -> order(sort, descending)));
        for (Map.Entry<String, String> is : filter.is().entrySet()) {
            rows = rows.filter(row -> text(is.getKey(), row).equals(is.getValue()));
        }
        for (Map.Entry<String, String> isNot : filter.isNot().entrySet()) {
            rows = rows.filter(row -> !text(isNot.getKey(), row).equals(isNot.getValue()));
        }
        String filled = filter.filled();
        String rule = "|" + filter.rule() + "|";
        String wanted = Objects.toString(filter.text(), "").toLowerCase(Locale.ROOT);
        List<String> ids = texts.keySet().stream()
                .filter(name -> name.endsWith("_id") || name.equals("figure"))
                .toList();
        return rows.filter(row -> filled == null || Numbers.known(number(filled, row)))
                .filter(row -> filter.rule() == null || text(RULES, row).contains(rule))
                .filter(row -> wanted.isEmpty()
                        || ids.stream()
                                .anyMatch(id ->
                                        text(id, row).toLowerCase(Locale.ROOT).contains(wanted)))
                .toArray();
    }

    private int[] order(String column, boolean descending) {
        double[] cells = numbers.get(column);
        if (cells == null) {
            Comparator<Integer> byText = Comparator.comparing(row -> text(column, row));
            return IntStream.range(0, size)
                    .boxed()
                    .sorted(descending ? byText.reversed() : byText)
                    .mapToInt(Integer::intValue)
                    .toArray();
        }
        // A row's rank and its index share one long, so that nothing is boxed.
        double[] keys = DoubleStream.of(cells)
                .map(number -> descending ? -number : number)
                .toArray();
        double[] sorted = keys.clone();
        Arrays.parallelSort(sorted);
        long[] ranked = IntStream.range(0, size)
                .parallel()
                .mapToLong(row -> ((long) Arrays.binarySearch(sorted, keys[row]) << 32) | row)
                .toArray();
        Arrays.parallelSort(ranked);
        return Arrays.stream(ranked).mapToInt(rank -> (int) rank).toArray();
    }

    public double sum(String column, int[] rows) {
        ExactSum sum = new ExactSum();
        IntStream.of(rows).forEach(row -> sum.add(Numbers.orElse(number(column, row), 0)));
        return sum.value();
    }

    /** How many rows have each text in a column. */
    public Map<String, Integer> counts(String column) {
        Map<String, Integer> counts = new HashMap<>();
        IntStream.range(0, size).forEach(row -> counts.merge(text(column, row), 1, Integer::sum));
        return counts;
    }
}
