package basilisk.book;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The description of an input table. It is filled once, by the class that declares the table's columns. */
public final class Table {
    private final String name;
    private final String meaning;
    private final Map<String, Column<?>> columns = new LinkedHashMap<>();
    private final List<Column<?>> required = new ArrayList<>();
    private final Map<Column<?>, String> meanings = new HashMap<>();
    private final Map<String, Column<?>> compact = new HashMap<>();
    private final List<Link> links = new ArrayList<>();
    private @Nullable Column<String> id;
    private @Nullable Column<String> currency;
    private boolean singleRow;

    /** How a row depends on the row that it names. */
    public enum Bond {
        /** It is a piece of that row: if either is rejected, so is the other. */
        PART_OF,
        /** It needs that row, which does not need it. */
        USES,
        /** It uses that row if there is one; otherwise the id only groups rows. */
        MAY_USE
    }

    /** A column that holds ids of another table. */
    public record Link(Column<String> column, Table target, Bond bond) {}

    public Table(String name, String meaning) {
        this.name = name;
        this.meaning = meaning;
    }

    /** Declares a table of the bank's own figures, which has one row at most. */
    public static Table ofOneRow(String name, String meaning) {
        Table table = new Table(name, meaning);
        table.singleRow = true;
        return table;
    }

    public Column<String> id(String column, ColumnType<String> type, String meaning) {
        Column<String> declared = required(column, type, meaning);
        id = declared;
        return declared;
    }

    public <T> Column<T> optional(String column, ColumnType<T> type, String meaning) {
        return add(new Column<>(column, type, null, meaning));
    }

    public <T> Column<T> optional(String column, ColumnType<T> type, T fallback, String meaning) {
        return add(new Column<>(column, type, fallback, meaning));
    }

    public <T> Column<T> required(String column, ColumnType<T> type, String meaning) {
        Column<T> declared = optional(column, type, meaning);
        required.add(declared);
        return declared;
    }

    public Column<Boolean> flag(String column, boolean fallback, String meaning) {
        return optional(column, Types.FLAG, fallback, meaning);
    }

    public <E extends Enum<E>> Column<E> choice(String column, Class<E> type, String meaning) {
        return optional(column, new ChoiceType<>(type), meaning);
    }

    public <E extends Enum<E>> Column<E> choice(String column, E fallback, String meaning) {
        return optional(column, new ChoiceType<>(fallback.getDeclaringClass()), fallback, meaning);
    }

    /** Declares the column that names the currency of a row's amounts. */
    public Column<String> currency(String meaning) {
        Column<String> declared = optional("currency", Types.CURRENCY, meaning + " Blank: the reporting currency.");
        currency = declared;
        return declared;
    }

    public Column<String> link(String column, Table target, Bond bond, String meaning) {
        return linked(optional(column, Types.TEXT, meaning), target, bond);
    }

    public Column<String> requiredLink(String column, Table target, Bond bond, String meaning) {
        return linked(required(column, Types.TEXT, meaning), target, bond);
    }

    /** Takes a column of another table, so that one reader serves both, and says what it means here. */
    public <T> Column<T> share(Column<T> column, String meaningHere) {
        meanings.put(column, meaningHere);
        return add(column);
    }

    public Column<String> shareLink(Column<String> column, Table target, Bond bond, String meaningHere) {
        return linked(share(column, meaningHere), target, bond);
    }

    /** Takes columns of another table with the meaning that they have there, and needs those that it needs. */
    public void shareFrom(Table other, Column<?>... taken) {
        for (Column<?> column : taken) {
            add(column);
            if (other.required.contains(column)) {
                required.add(column);
            }
        }
    }

    /** Lets the other table's columns stand on this one's rows too, and returns its id column as a link to it. */
    public Column<String> embed(Table other) {
        other.columns().forEach(this::add);
        return linked(Objects.requireNonNull(other.id), other, Bond.MAY_USE);
    }

    private Column<String> linked(Column<String> column, Table target, Bond bond) {
        links.add(new Link(column, target, bond));
        return column;
    }

    private <C extends Column<?>> C add(C column) {
        if (columns.putIfAbsent(column.name(), column) != null) {
            throw new IllegalStateException(name + " declares " + column + " twice");
        }
        compact.put(column.name().replace("_", ""), column);
        return column;
    }

    public String name() {
        return name;
    }

    public String meaning() {
        return meaning;
    }

    public String meaningOf(Column<?> column) {
        return meanings.getOrDefault(column, column.meaning());
    }

    public Collection<Column<?>> columns() {
        return Collections.unmodifiableCollection(columns.values());
    }

    public Set<String> columnNames() {
        return Collections.unmodifiableSet(columns.keySet());
    }

    /** The column of this lower-case name, with or without its underscores. */
    public @Nullable Column<?> column(String column) {
        Column<?> exact = columns.get(column);
        return exact == null ? compact.get(column.replace("_", "")) : exact;
    }

    public @Nullable Column<String> idColumn() {
        return id;
    }

    public @Nullable Column<String> currencyColumn() {
        return currency;
    }

    public List<Column<?>> requiredColumns() {
        return Collections.unmodifiableList(required);
    }

    public List<Link> links() {
        return Collections.unmodifiableList(links);
    }

    public boolean hasOneRow() {
        return singleRow;
    }

    @Override
    public String toString() {
        return name;
    }
}
