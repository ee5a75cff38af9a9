package basilisk.service;

import basilisk.store.Declined;
import basilisk.store.Json;
import basilisk.store.Pieces;
import basilisk.store.Stored;
import basilisk.value.Codes;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A stored calculation's answer. The first answer is made from the stored bytes too, so the two cannot differ. */
public record Answer(Stored stored, Pieces pieces) {
    /** The answer less its tables and problems. */
    public JsonNode head() {
        return Json.tree(stored.sealed().answer());
    }

    public List<TableSize> tables() {
        return TableSize.of(stored);
    }

    /** How many rows its book has. */
    public int bookRows() {
        return head().at("/summary/rows_read").asInt();
    }

    public TableSize table(String name) {
        List<TableSize> tables = tables();
        return tables.stream()
                .filter(table -> table.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new Declined(
                        Declined.Reason.NOT_FOUND,
                        "The calculation has no table " + Codes.quote(name) + ". It has: "
                                + tables.stream().map(TableSize::name).collect(Collectors.joining(", ")) + "."));
    }

    /** The whole answer, a page at a time. */
    public void write(OutputStream out) throws IOException {
        write(out, table -> true);
    }

    /** The answer in the shape of a run's {@code summary.json}. */
    public void writeSummary(OutputStream out) throws IOException {
        write(out, table -> table.name().equals(Pages.PROBLEMS));
    }

    private void write(OutputStream out, Predicate<TableSize> wanted) throws IOException {
        byte[] head = stored.sealed().answer().getBytes(StandardCharsets.UTF_8);
        out.write(head, 0, head.length - 1);
        for (TableSize table : tables().stream().filter(wanted).toList()) {
            out.write((",\"" + table.name() + "\":[").getBytes(StandardCharsets.UTF_8));
            for (int n = 0; n < table.pages(); n++) {
                byte[] page = pieces.get(Pages.PREFIX + table.name(), n).clone();
                for (int i = 0; i < page.length; i++) {
                    page[i] = page[i] == '\n' ? (byte) ',' : page[i];
                }
                if (n > 0) {
                    out.write(',');
                }
                out.write(page);
            }
            out.write(']');
        }
        out.write('}');
    }

    /** Rows as JSON text, from {@code offset} on. Only the pages that hold them are read. */
    public List<String> rows(TableSize table, int offset, int limit) {
        List<String> rows = new ArrayList<>();
        int end = (int) Math.min((long) offset + limit, table.rows());
        for (int n = offset / Pages.ROWS; offset < end && n * Pages.ROWS < end; n++) {
            List<String> page = page(table.name(), n);
            int first = n * Pages.ROWS;
            rows.addAll(page.subList(Math.max(offset - first, 0), Math.min(end - first, page.size())));
        }
        return rows;
    }

    /** Every row in turn, with one page in memory. */
    public void forEach(TableSize table, Consumer<JsonNode> row) {
        for (int n = 0; n < table.pages(); n++) {
            page(table.name(), n).forEach(line -> row.accept(Json.tree(line)));
        }
    }

    List<String> page(String table, int n) {
        return lines(pieces.get(Pages.PREFIX + table, n));
    }

    static List<String> lines(byte[] page) {
        return new String(page, StandardCharsets.UTF_8).lines().toList();
    }
}
