package basilisk.service;

import basilisk.book.Book;
import basilisk.book.Column;
import basilisk.book.Row;
import basilisk.book.Rows;
import basilisk.result.ResultJson;
import basilisk.store.Declined;
import basilisk.store.Json;
import basilisk.store.RowIndex;
import basilisk.store.Stored;
import basilisk.value.Codes;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The rows of a stored calculation that have one id, with their traces.
 *
 * @param identical whether the traces lead to the stored figures
 * @param given the rows of the book with that id
 * @param problems the stored problems of those rows
 */
public record RowTrace(
        String id,
        String row,
        boolean identical,
        List<Given> given,
        List<Result> results,
        List<JsonNode> problems,
        List<Differences.Difference> differences) {

    /** A row of the book: the cells that were filled in. */
    public record Given(String table, Map<String, String> cells) {}

    /** A result row as the answer shows it, with {@code trace}. */
    public record Result(String table, JsonNode row) {}

    static RowTrace of(Archive archive, Answer answer, String id) {
        Stored stored = answer.stored();
        List<TableSize> tables = answer.tables();
        List<Result> kept = new ArrayList<>();
        List<JsonNode> problems = new ArrayList<>();
        for (RowIndex.Place place : archive.places(stored, id)) {
            TableSize table = tables.get(place.table());
            JsonNode row = Json.tree(answer.rows(table, place.position(), 1).get(0));
            if (table.name().equals(Pages.PROBLEMS)) {
                problems.add(row);
            } else {
                kept.add(new Result(table.name(), row));
            }
        }
        boolean isCheck = stored.sealed().base() != null;
        List<Given> given = given(archive.book(stored), id);
        if (kept.isEmpty() && given.isEmpty() && problems.isEmpty()) {
            throw new Declined(
                    Declined.Reason.NOT_FOUND,
                    "The calculation has no row " + Codes.quote(id) + ". Give an id from its book or its tables.");
        }
        if ((isCheck && kept.isEmpty())
                || kept.stream().allMatch(result -> result.row().has("trace"))) {
            return new RowTrace(stored.id(), id, true, given, kept, problems, List.of());
        }
        List<Result> results = archive.traced(stored, id).stream()
                .map(row -> new Result(row.table().name(), Json.tree(ResultJson.text(json -> json.row(row)))))
                .toList();
        Differences differences = new Differences();
        for (Result was : kept) {
            ObjectNode is = results.stream()
                    .filter(result -> result.table().equals(was.table()))
                    .map(result -> result.row().<ObjectNode>deepCopy())
                    .findFirst()
                    .orElseGet(Json.MAPPER::createObjectNode);
            differences.compare(was.table(), id, "", was.row(), is.without("trace"));
        }
        return new RowTrace(stored.id(), id, differences.count() == 0, given, results, problems, differences.listed());
    }

    private static List<Given> given(Book book, String id) {
        List<Given> given = new ArrayList<>();
        for (Rows rows : book.tables()) {
            Row row = rows.find(id);
            if (row != null) {
                Map<String, String> cells = new LinkedHashMap<>();
                rows.table().columns().stream()
                        .filter(row::has)
                        .forEach(column -> cells.put(column.name(), Column.text(row.find(column))));
                given.add(new Given(rows.table().name(), cells));
            }
        }
        return given;
    }
}
