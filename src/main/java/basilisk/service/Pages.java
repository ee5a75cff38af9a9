package basilisk.service;

import basilisk.book.Book;
import basilisk.book.Problem;
import basilisk.book.Row;
import basilisk.book.Rows;
import basilisk.book.schema.Exposures;
import basilisk.result.ResultJson;
import basilisk.result.ResultRow;
import basilisk.result.ResultTable;
import basilisk.store.Piece;
import basilisk.store.RowIndex;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Cuts result rows into pages as they come. A page has a line of JSON for each row, just as the answer shows it. */
final class Pages implements Consumer<ResultRow> {
    static final int ROWS = 1000;
    static final String PROBLEMS = "problems";
    static final String PREFIX = "result/";

    private final Consumer<Piece> pieces;
    private final Map<String, Open> tables = new LinkedHashMap<>();
    private final RowIndex index = new RowIndex();

    private final class Open {
        final String name;
        final int place = tables.size();
        final ByteArrayOutputStream page = new ByteArrayOutputStream(512);

        @Nullable
        ResultJson json;

        int rows;

        Open(String name) {
            this.name = name;
        }

        void add(ResultJson.Writing line) {
            try {
                if (json == null) {
                    json = ResultJson.lines(page);
                }
                line.to(json);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            if (++rows % ROWS == 0) {
                turn();
            }
        }

        void turn() {
            if (json != null) {
                try {
                    json.close();
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                json = null;
                pieces.accept(Piece.of(PREFIX + name, (rows - 1) / ROWS, page.toByteArray()));
                page.reset();
            }
        }
    }

    Pages(Consumer<Piece> pieces) {
        this.pieces = pieces;
    }

    /** Starts a table, so that the answer has it even if no row comes. */
    void start(ResultTable<?> table) {
        open(table.name());
    }

    private Open open(String name) {
        return tables.computeIfAbsent(name, Open::new);
    }

    @Override
    public void accept(ResultRow row) {
        Open table = open(row.table().name());
        index.add(row.id(), table.place, table.rows);
        table.add(json -> json.row(row));
    }

    /** Writes the problems and the last pages. */
    List<TableSize> finish(List<Problem> problems) {
        Open table = open(PROBLEMS);
        for (Problem problem : problems) {
            if (problem.id() != null) {
                index.add(problem.id(), table.place, table.rows);
            }
            table.add(json -> json.problem(problem));
        }
        tables.values().forEach(Open::turn);
        return tables.values().stream()
                .map(open -> new TableSize(open.name, open.rows))
                .toList();
    }

    /** The ids of the results and of the book. An exposure is there already, by its result or its problem. */
    RowIndex index(Book book) {
        for (Rows rows : book.tables()) {
            if (!rows.table().equals(Exposures.TABLE)) {
                rows.stream().map(Row::id).filter(Objects::nonNull).forEach(index::add);
            }
        }
        return index;
    }

    /** The same for posted rows, of which an exposure that moves nothing has no result. */
    RowIndex indexOfCheck(Book posted) {
        posted.tables().stream()
                .flatMap(Rows::stream)
                .map(Row::id)
                .filter(Objects::nonNull)
                .forEach(index::add);
        return index;
    }
}
