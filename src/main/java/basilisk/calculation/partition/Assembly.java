package basilisk.calculation.partition;

import basilisk.book.Book;
import basilisk.book.Ledger;
import basilisk.book.Problem;
import basilisk.book.Row;
import basilisk.book.Rows;
import basilisk.book.Table;
import basilisk.book.schema.Schema;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of one part, put together as a book in the order that they have in the whole. */
public final class Assembly {
    private final Book book;
    private final Map<Table, BitSet> copies = new HashMap<>();

    Assembly(List<Table> tables, Stream<Parcel.Delivery> deliveries) {
        Map<String, List<Parcel.Delivery>> byTable = deliveries
                .sorted(Comparator.comparingInt(delivery -> delivery.row().position))
                .collect(Collectors.groupingBy(delivery -> delivery.row().table));
        List<Rows> all = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        for (Table table : tables) {
            List<Parcel.Delivery> delivered = byTable.getOrDefault(table.name(), List.of());
            Rows rows = new Rows(table);
            CellCodec codec = new CellCodec(table);
            for (Parcel.Delivery delivery : delivered) {
                copiesIn(table).set(rows.size(), delivery.isCopy());
                delivery.row().addTo(rows, codec, problems);
            }
            rows.standAt(delivered.stream()
                    .mapToInt(delivery -> delivery.row().position)
                    .toArray());
            all.add(rows);
        }
        book = new Book(all, problems);
    }

    public Book book() {
        return book;
    }

    /** The problems on the part's own rows and on no row, with the rows' numbers in the whole book. */
    public List<Ledger.Notice> notices(Ledger ledger) {
        List<Ledger.Notice> own = new ArrayList<>();
        for (Ledger.Notice notice : ledger.notices(row -> !isCopy(row))) {
            Problem p = notice.first();
            Row row = rowOf(p);
            if (row == null) {
                own.add(notice);
            } else if (!isCopy(row)) {
                own.add(new Ledger.Notice(
                        new Problem(
                                p.severity(), p.table(), row.position() + 1, p.column(), p.message(), p.line(), p.id()),
                        notice.rows()));
            }
        }
        return own;
    }

    /** The problems on copies, which the parts that own those rows report. */
    public Set<Ledger.Notice> onCopies(Ledger ledger) {
        return ledger.notices(this::isCopy).stream()
                .filter(notice -> Stream.ofNullable(rowOf(notice.first())).anyMatch(this::isCopy))
                .collect(Collectors.toSet());
    }

    /** How many of the part's own rows are rejected, by table. */
    public Map<String, Integer> rejected(Ledger ledger) {
        Map<String, Integer> counts = new HashMap<>();
        for (Rows rows : book.tables()) {
            int ofCopies = (int) copiesIn(rows.table()).stream()
                    .filter(i -> ledger.isRejected(rows.get(i)))
                    .count();
            counts.put(rows.table().name(), ledger.rejectedCount(rows.table()) - ofCopies);
        }
        return counts;
    }

    private @Nullable Row rowOf(Problem problem) {
        Integer number = problem.row();
        return number == null
                ? null
                : book.rows(Objects.requireNonNull(Schema.find(String.valueOf(problem.table()))))
                        .get(number - 1);
    }

    private boolean isCopy(Row row) {
        return copiesIn(row.table()).get(row.index());
    }

    private BitSet copiesIn(Table table) {
        return copies.computeIfAbsent(table, first -> new BitSet());
    }
}
