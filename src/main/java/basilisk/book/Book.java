package basilisk.book;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A set of named tables, with what was found wrong while reading them. */
public final class Book {
    private final Map<Table, Rows> tables;
    private final List<Problem> problems;
    private final int maxProblems;

    public Book(Collection<Rows> tables, List<Problem> problems) {
        this(tables, problems, Integer.MAX_VALUE);
    }

    public Book(Collection<Rows> tables, List<Problem> problems, int maxProblems) {
        this.maxProblems = maxProblems;
        this.tables = new LinkedHashMap<>();
        tables.forEach(rows -> this.tables.put(rows.table(), rows));
        this.problems = List.copyOf(problems);
    }

    /** The table's rows; none if the book lacks it. */
    public Rows rows(Table table) {
        Rows rows = tables.get(table);
        return rows == null ? new Rows(table) : rows;
    }

    public Collection<Rows> tables() {
        return Collections.unmodifiableCollection(tables.values());
    }

    public List<Problem> problems() {
        return problems;
    }

    /** The most problems that reading and calculating may find together before the book is refused. */
    public int maxProblems() {
        return maxProblems;
    }
}
