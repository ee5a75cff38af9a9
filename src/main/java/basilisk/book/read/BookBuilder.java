package basilisk.book.read;

import basilisk.book.Book;
import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.book.Rows;
import basilisk.book.Table;
import basilisk.book.schema.Schema;
import basilisk.value.Codes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers the tables of a book, and refuses it only once everything has been looked at. */
final class BookBuilder {
    private final Map<Table, Rows> tables = new HashMap<>();
    private final List<Problem> problems = new ArrayList<>();
    private final Set<Table> mapped = new HashSet<>();
    private final Allowance allowance;
    private boolean unusable;

    /** The ways of writing that are seen, where only a piece of a table is read. */
    @Nullable
    Set<Pieces.Writing> ofPiece;

    BookBuilder(Allowance allowance) {
        this.allowance = allowance;
    }

    Allowance allowance() {
        return allowance;
    }

    /** Takes a table, with problems that have been counted already. */
    void add(Rows rows, List<Problem> found) {
        if (tables.putIfAbsent(rows.table(), rows) != null) {
            refuse(Problem.error(rows.table().name(), null, "The book holds this table twice. Merge the two."));
        }
        problems.addAll(found);
    }

    void noteMapped(Table table) {
        mapped.add(table);
    }

    boolean isMapped(Table table) {
        return mapped.contains(table);
    }

    void warn(String message) {
        problems.add(allowance.count(Problem.warning(null, null, message)));
    }

    void refuse(Problem problem) {
        unusable = true;
        problems.add(allowance.count(problem));
    }

    /** Notes why one table is unusable and goes on to the next, unless a limit has been passed. */
    void refuse(Refusal refusal) {
        if (refusal.isPastLimit()) {
            throw refusal;
        }
        refusal.problems().forEach(this::refuse);
    }

    /** Whether nothing has been read or refused. */
    boolean isEmpty() {
        return tables.isEmpty() && !unusable;
    }

    void refuseUnknownTable(String name, String remedy) {
        refuse(Problem.error(
                name,
                null,
                "There is no such table." + Codes.suggestion(name, Schema.names()) + " " + remedy + " The tables are: "
                        + String.join(", ", Schema.names()) + "."));
    }

    Book build() {
        if (unusable) {
            throw new Refusal(problems.stream().sorted(Problem.ORDER).toList());
        }
        return new Book(
                Stream.concat(Schema.TABLES.stream(), tables.keySet().stream())
                        .distinct()
                        .filter(tables::containsKey)
                        .map(tables::get)
                        .toList(),
                problems,
                allowance.limits().problems());
    }
}
