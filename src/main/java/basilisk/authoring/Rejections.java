package basilisk.authoring;

import basilisk.book.Book;
import basilisk.book.Problem;
import basilisk.book.Row;
import basilisk.book.schema.Counterparties;
import basilisk.book.schema.DefaultFunds;
import basilisk.book.schema.NettingSets;
import basilisk.result.Outcome;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The rows of a book that one calculation rejected, each with its first reason. */
final class Rejections {
    private final Map<Place, Problem> byRow = new LinkedHashMap<>();

    /** The counterparties that, if they are CCPs, lack a total because a fund or set of theirs is rejected. */
    private final Set<String> ccps = new HashSet<>();

    private record Place(String table, int row) {}

    Rejections(Book book, Outcome outcome) {
        for (Problem problem : outcome.problems()) {
            if (problem.isError() && problem.table() != null && problem.row() != null) {
                byRow.putIfAbsent(new Place(problem.table(), problem.row()), problem);
            }
        }
        book.rows(DefaultFunds.TABLE).stream()
                .filter(this::has)
                .forEach(row -> ccps.add(row.getOr(DefaultFunds.COUNTERPARTY_ID, "")));
        book.rows(NettingSets.TABLE).stream()
                .filter(this::has)
                .forEach(row -> ccps.add(row.getOr(NettingSets.COUNTERPARTY_ID, "")));
    }

    boolean has(Row row) {
        return byRow.containsKey(new Place(row.table().name(), row.index() + 1))
                || (row.table().equals(Counterparties.TABLE) && ccps.contains(row.id()));
    }

    Stream<Impact.Rejection> notIn(Rejections other, String side) {
        return byRow.entrySet().stream()
                .filter(entry -> !other.byRow.containsKey(entry.getKey()))
                .map(entry -> new Impact.Rejection(
                        entry.getKey().table(),
                        entry.getKey().row(),
                        entry.getValue().id(),
                        side,
                        entry.getValue().message()));
    }
}
