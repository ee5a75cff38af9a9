package basilisk.book.read;

import basilisk.value.Codes;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One record of the FIRE data standard. It remembers which of its fields have been read. */
final class FireRecord {
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d([T ].*)?");
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,30}(\\.\\d{1,30})?([eE][+-]?\\d{1,2})?");

    private final String kind;
    private final int number;
    private final String[] names;
    private final String[] values;
    private final Map<String, List<String>> lists;
    private final BitSet read = new BitSet();
    private boolean repeated;
    private boolean mapped;

    /** A field that holds a list is in both {@code fields} and {@code lists}. */
    FireRecord(String kind, int number, Map<String, String> fields, Map<String, List<String>> lists) {
        this.kind = kind;
        this.number = number;
        names = fields.keySet().toArray(String[]::new);
        values = fields.values().toArray(String[]::new);
        this.lists = Map.copyOf(lists);
    }

    String kind() {
        return kind;
    }

    String id() {
        return Objects.requireNonNullElse(peek("id"), kind + " #" + number);
    }

    FireFault fault(String field, String message) {
        return new FireFault("FIRE " + kind + " " + Codes.quote(id()) + ", field " + field + ": " + message);
    }

    void markRepeated() {
        repeated = true;
    }

    /** Notes that the record has gone into a row, so that its unread fields are reported. */
    void markMapped() {
        mapped = true;
    }

    /** Checks what every record needs. */
    void check() {
        need("id");
        date();
        if (repeated) {
            throw fault("id", "Another record has the same id. Give each its own, and send one date at a time.");
        }
    }

    boolean hasSameFields(FireRecord other) {
        return names.length == other.names.length
                && lists.equals(other.lists)
                && Stream.of(names).allMatch(name -> Objects.equals(peek(name), other.peek(name)));
    }

    Stream<String> unread() {
        return IntStream.range(0, mapped ? names.length : 0)
                .filter(i -> !read.get(i))
                .mapToObj(i -> names[i]);
    }

    private int indexOf(String field) {
        return Arrays.asList(names).indexOf(field);
    }

    boolean has(String field) {
        return indexOf(field) >= 0;
    }

    /** The field as it stands, without checking it or counting it as read. */
    @Nullable
    String peek(String field) {
        int index = indexOf(field);
        return index < 0 || lists.containsKey(field) ? null : values[index];
    }

    @Nullable
    String text(String field) {
        int index = indexOf(field);
        if (index < 0) {
            return null;
        }
        read.set(index);
        if (lists.containsKey(field)) {
            throw fault(field, "Give it a single value, not a list or an object.");
        }
        return values[index];
    }

    String need(String field) {
        String text = text(field);
        if (text == null) {
            throw fault(field, "It is missing, and is needed. Fill it in.");
        }
        return text;
    }

    /** The field's value, which must be one of these words; empty if there is none. */
    String oneOf(String field, String words) {
        String text = text(field);
        if (text != null && !isAmong(text, words)) {
            throw unknown(field, List.of(words.split(" ", -1)));
        }
        return Objects.toString(text, "");
    }

    /** What a table makes of the field's value. */
    String mapped(String field, Map<String, String> table) {
        String ours = table.get(need(field));
        if (ours == null) {
            throw unknown(field, new TreeSet<>(table.keySet()));
        }
        return ours;
    }

    private FireFault unknown(String field, Collection<String> known) {
        return fault(
                field,
                Codes.quote(need(field)) + " is unknown, or is something that we do not cover. Correct it, or"
                        + " calculate the record elsewhere. These are read: " + String.join(", ", known) + ".");
    }

    /** Whether the field is one of these words. It does not count as read. */
    boolean is(String field, String words) {
        String text = peek(field);
        return text != null && isAmong(text, words);
    }

    static boolean isAmong(String word, String words) {
        return !word.isEmpty() && word.indexOf(' ') < 0 && (" " + words + " ").contains(" " + word + " ");
    }

    /** Makes a table from lines of the form {@code ours: theirs theirs}. */
    static Map<String, String> table(String... lines) {
        Map<String, String> table = new HashMap<>();
        for (String line : lines) {
            String[] sides = line.split(": ", -1);
            Stream.of(sides[1].split(" ", -1)).forEach(theirs -> table.put(theirs, sides[0]));
        }
        return Map.copyOf(table);
    }

    /** The ids in a list. A single value is a list of one. */
    List<String> ids(String field) {
        List<String> list = lists.get(field);
        if (list == null) {
            return Stream.ofNullable(text(field)).toList();
        }
        read.set(indexOf(field));
        return list.stream().distinct().toList();
    }

    boolean flag(String field, boolean otherwise) {
        String text = oneOf(field, "true false");
        return text.isEmpty() ? otherwise : text.equals("true");
    }

    BigDecimal number(String field) {
        String text = need(field);
        if (!NUMBER.matcher(text).matches()) {
            throw fault(field, Codes.quote(text) + " is not a number. Write it in digits.");
        }
        return new BigDecimal(text);
    }

    /** The day that the record describes. */
    LocalDate date() {
        return date("date");
    }

    /** The day as it is written, whatever its time and zone. */
    LocalDate date(String field) {
        String text = need(field);
        try {
            return LocalDate.parse(DATE.matcher(text).matches() ? text.substring(0, 10) : "");
        } catch (DateTimeParseException e) {
            throw fault(field, Codes.quote(text) + " is not a date. Write it as 2026-12-31T00:00:00Z.");
        }
    }

    /** Whether the field has a date, and the record's own date has reached it. */
    boolean hasReached(String field) {
        return has(field) && !date(field).isAfter(date());
    }
}
