package basilisk.testing;

import basilisk.book.Book;
import basilisk.book.Table;
import basilisk.book.read.JsonBook;
import basilisk.book.read.Notation;
import basilisk.book.read.Submission;
import basilisk.book.schema.Schema;
import basilisk.calculation.Calculation;
import basilisk.calculation.Focus;
import basilisk.calculation.Packs;
import basilisk.calculation.Request;
import basilisk.fact.Progress;
import basilisk.result.Outcome;
import basilisk.result.ResultRow;
import basilisk.rulepack.drl.RuleCache;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Builds a small book for a test and calculates it on real packs. A row is written as {@code column=value} pairs with
 * spaces between them; a row without its id gets the table's initial and its number, as E1 or C2.
 */
public final class Books {
    public static final Path RULES = Path.of("rules");
    public static final RuleCache CACHE = RuleCache.standard(notice -> {});

    private static final Packs SHIPPED = new Packs(RULES, CACHE);

    private final ObjectNode json = new ObjectMapper().createObjectNode().put("as_of", "2026-12-31");
    private Packs packs = SHIPPED;

    public static Books book() {
        return new Books();
    }

    /** A book with one exposure, E1. */
    public static Books exposure(String cells) {
        return book().row("exposures", cells);
    }

    public Books row(String table, String cells) {
        ArrayNode rows = json.withArrayProperty(table);
        ObjectNode row = rows.addObject();
        Table described = Schema.find(table);
        if (described != null && described.idColumn() != null) {
            row.put(described.idColumn().name(), table.substring(0, 1).toUpperCase(Locale.ROOT) + rows.size());
        }
        for (String cell : cells.strip().split("\\s+", -1)) {
            if (!cell.isEmpty()) {
                row.put(cell.substring(0, cell.indexOf('=')), cell.substring(cell.indexOf('=') + 1));
            }
        }
        return this;
    }

    /** Sets as_of, pack or currency. */
    public Books with(String setting, String value) {
        json.put(setting, value);
        return this;
    }

    public Books option(String name, Object value) {
        json.withObjectProperty("options").put(name, String.valueOf(value));
        return this;
    }

    public Books rules(Path folder) {
        packs = new Packs(folder, CACHE);
        return this;
    }

    public ObjectNode json() {
        return json;
    }

    public Answer run() {
        try {
            return run(JsonBook.read(new StringReader(json.toString()), Notation.DETECT), packs, Focus.ALL_TRACES);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Calculates a book that was read from files, as of the end of 2026. */
    public static Answer run(Book book, Focus focus) {
        return run(new Submission(book, Map.of("as_of", "2026-12-31"), Map.of()), SHIPPED, focus);
    }

    private static Answer run(Submission submission, Packs packs, Focus focus) {
        Request request = Request.of(submission);
        List<ResultRow> rows = new ArrayList<>();
        Outcome outcome = new Calculation(submission.book(), request, packs.get(request.pack()))
                .run(focus, Progress.SILENT, rows::add);
        return new Answer(outcome, rows);
    }
}
