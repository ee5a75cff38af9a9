package basilisk.book;

import java.util.List;

/** What a column holds, and how its text is read. */
public interface ColumnType<T> {
    Class<T> javaType();

    /** Reads a cell that is not blank, in the contract's own notation. */
    T parse(String text) throws BadValue;

    /** The type in a few words, for the reference. */
    String describe();

    /** The codes that the column accepts; empty where it is not a choice. */
    default List<String> choices() {
        return List.of();
    }
}
