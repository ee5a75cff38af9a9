package basilisk.disclosure;

import java.util.List;

/** One row of a template. {@code number} is empty where the standard gives the row none. */
public record Line(String number, String label, Rank rank, List<Entry> entries) {
    /** Its place among the other rows. */
    public enum Rank {
        HEADING,
        ITEM,
        PART,
        DETAIL,
        TOTAL
    }

    static Line heading(String label) {
        return new Line("", label, Rank.HEADING, List.of());
    }

    static Line item(String number, String label, Entry... entries) {
        return new Line(number, label, Rank.ITEM, List.of(entries));
    }

    static Line part(String number, String label, Entry... entries) {
        return new Line(number, label, Rank.PART, List.of(entries));
    }

    static Line total(String number, String label, Entry... entries) {
        return new Line(number, label, Rank.TOTAL, List.of(entries));
    }

    /** The entry in a column, from 0. Those past the last that was given are unknown. */
    public Entry entry(int column) {
        return column < entries.size() ? entries.get(column) : Entry.NONE;
    }

    Line withoutEntries() {
        return new Line(number, label, rank, List.of());
    }
}
