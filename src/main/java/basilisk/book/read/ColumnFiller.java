package basilisk.book.read;

import basilisk.book.BadValue;
import basilisk.book.Column;
import basilisk.book.NumberType;
import basilisk.book.Problem;
import basilisk.book.Row;
import basilisk.book.Rows;
import basilisk.book.read.Convention.Way;
import basilisk.value.Codes;
import basilisk.value.Unit;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns one column's text into typed cells. */
final class ColumnFiller<T> {
    private final Column<T> column;
    private final Rows rows;
    private final Consumer<Problem> problems;
    private final boolean isNumber;
    private final boolean isDate;
    private final @Nullable Way stated;
    private final Convention convention = new Convention();
    private final NotAvailable notAvailable = new NotAvailable();
    private final Set<String> warned = new HashSet<>();
    private @Nullable Scaling scaling;

    /** Codes, ratings and flags repeat, so each spelling is parsed once. */
    private final Map<String, T> parsed = new HashMap<>();

    ColumnFiller(Column<T> column, Rows rows, Notation notation, Consumer<Problem> problems) {
        this.column = column;
        this.rows = rows;
        this.problems = problems;
        isNumber = column.type() instanceof NumberType;
        isDate = column.type().javaType() == LocalDate.class;
        if (isNumber && notation.decimal() != null) {
            stated = notation.decimal() == Notation.Decimal.POINT ? Way.FIRST : Way.SECOND;
        } else if (isDate && notation.dates() != null) {
            stated = notation.dates() == Notation.DateOrder.DAY_FIRST ? Way.FIRST : Way.SECOND;
        } else {
            stated = null;
        }
    }

    Column<T> column() {
        return column;
    }

    void scaleBy(BigDecimal factor) {
        if (column.type() instanceof NumberType type) {
            scaling = new Scaling(factor, type.unit());
        }
    }

    boolean isInPercent() {
        return scaling != null && scaling.isPercent();
    }

    /** Warns of the column as a whole, unless that has been done on this topic. */
    void warnOnce(String topic, String message) {
        if (warned.add(topic)) {
            problems.accept(Problem.warning(rows.table().name(), column.name(), message));
        }
    }

    /** Takes a cell as a person or a spreadsheet wrote it. */
    void fill(Row row, String cell) {
        if (cell.isEmpty()) {
            return;
        }
        String text = CellText.trim(cell);
        if (CellText.isBlank(text)) {
            if (CellText.isNotAvailable(text)) {
                notAvailable.add(row, text);
            }
            return;
        }
        if (!isNumber && !isDate) {
            store(row, text);
            return;
        }
        Readings readings;
        if (isDate) {
            readings = DateText.read(text);
            DateText.doubt(text).ifPresent(doubt -> warnOnce(doubt.topic(), doubt.message()));
        } else if (NumberType.isSimple(text) && !NumberText.mayBeThousands(text)) {
            readings = new Readings(text, text.indexOf('.') < 0 ? text : null);
        } else {
            readings = NumberText.read(text);
        }
        if (stated == null) {
            String plain = convention.read(row, text, readings);
            if (plain != null) {
                store(row, plain);
            }
            return;
        }
        String plain = stated.of(readings);
        if (plain == null) {
            refuse(row, Codes.quote(text) + " cannot be read with " + flag(stated) + ". Correct the cell or the flag.");
        } else {
            store(row, plain);
        }
    }

    /** Takes a cell that is in the contract's notation already. */
    void store(Row row, String text) {
        try {
            storeUnscaled(row, scaling == null ? text : scaling.apply(text));
        } catch (BadValue bad) {
            refuse(row, bad.reason());
        }
    }

    /** Takes a value that is not the file's, and so not in the file's scale. */
    void storeUnscaled(Row row, String text) {
        try {
            boolean repeats = !isNumber && parsed.size() < 1000;
            T value = repeats || isDate ? parsed.get(text) : null;
            if (value == null) {
                value = column.type().parse(text);
                if (repeats) {
                    parsed.put(text, value);
                }
            }
            rows.set(row, column, value);
        } catch (BadValue bad) {
            refuse(row, bad.reason());
        }
    }

    void refuse(Row row, String message) {
        rows.markUnreadable(row, column);
        problems.accept(new Problem(
                Problem.Severity.ERROR, rows.table().name(), row.index() + 1, column.name(), message, null, null));
    }

    /** Says what became of the cells that say N/A, once all amounts are read. */
    void settleNotAvailable() {
        notAvailable.settle(rows, this).ifPresent(problems);
    }

    /** The ways of writing that this column shows, if it is of the other's kind. */
    Set<Way> evidenceFor(ColumnFiller<?> other) {
        return isDate == other.isDate ? convention.evidence().keySet() : Set.of();
    }

    /**
     * Reads the cells that waited, or says why the column stays ambiguous.
     *
     * @param elsewhere the ways that the table's columns of the same kind show
     * @param pointLikely whether the file's format makes a decimal comma unlikely
     */
    Optional<Problem> settle(Set<Way> elsewhere, boolean pointLikely) {
        Convention.Cell first = convention.evidence().get(Way.FIRST);
        Convention.Cell second = convention.evidence().get(Way.SECOND);
        if (first != null && second != null) {
            return ambiguous(
                    second,
                    "and " + Codes.quote(first.text()) + " in row "
                            + (first.row().index() + 1) + " are written in different ways");
        }
        Set<Way> shown = convention.evidence().isEmpty()
                ? elsewhere
                : convention.evidence().keySet();
        for (Convention.Cell cell : convention.waiting(rows, isDate ? DateText::read : NumberText::read)) {
            Way way = shown.size() == 1 ? shown.iterator().next() : null;
            if (way == null
                    && shown.isEmpty()
                    && pointLikely
                    && isSmallNumber()
                    && cell.text().contains(".")) {
                way = Way.FIRST;
            }
            if (way == null) {
                return ambiguous(
                        cell,
                        "could be " + cell.readings().first() + " or "
                                + cell.readings().second() + ", and no other cell settles it");
            }
            store(cell.row(), Objects.requireNonNull(way.of(cell.readings())));
        }
        return Optional.empty();
    }

    /** For a piece of a table, which cannot settle a cell for the whole. Adds the ways that it shows to {@code shown}. */
    Optional<Problem> settleAsPiece(Set<Pieces.Writing> shown) {
        convention.evidence().keySet().forEach(way -> shown.add(new Pieces.Writing(column.name(), flag(way))));
        Iterator<Convention.Cell> waiting = convention
                .waiting(rows, isDate ? DateText::read : NumberText::read)
                .iterator();
        if (!waiting.hasNext()) {
            return Optional.empty();
        }
        Convention.Cell cell = waiting.next();
        return ambiguous(
                cell,
                "could be " + cell.readings().first() + " or " + cell.readings().second()
                        + ", and the table is read in pieces");
    }

    /** Nobody writes years, rates or exchange rates in thousands. */
    private boolean isSmallNumber() {
        return column.type() instanceof NumberType type && type.unit() != Unit.AMOUNT && !type.whole();
    }

    private Optional<Problem> ambiguous(Convention.Cell cell, String why) {
        String message =
                Codes.quote(cell.text()) + " " + why + ". Say which with " + flag(Way.FIRST) + " or " + flag(Way.SECOND)
                        + ", or write the column as " + (isDate ? "2027-03-31." : "1234.5, with no thousands mark.");
        return Optional.of(Problem.at(Problem.Severity.ERROR, cell.row(), column.name(), message));
    }

    private String flag(Way way) {
        if (isDate) {
            return way == Way.FIRST ? "--dates day-first" : "--dates month-first";
        }
        return way == Way.FIRST ? "--decimal point" : "--decimal comma";
    }
}
