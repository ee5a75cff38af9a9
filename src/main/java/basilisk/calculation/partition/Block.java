package basilisk.calculation.partition;

import basilisk.book.Problem;
import basilisk.book.Rows;
import basilisk.book.read.Pieces;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Some consecutive rows of one file. A table's rows are numbered through its files in the order of their names. */
public final class Block implements Serializable {
    public static final int ROWS = 10_000;
    private static final long serialVersionUID = 1;

    final Label label;
    final List<LooseRow> rows;

    /** What is known of a file, or of a part of it, apart from its rows. */
    record Label(String table, String file, long rows, Set<Problem> problems, Set<Pieces.Writing> writings)
            implements Serializable {
        String key() {
            return table + "/" + file;
        }

        Label plus(Label other) {
            return new Label(
                    table, file, rows + other.rows, both(problems, other.problems), both(writings, other.writings));
        }

        private static <T> Set<T> both(Set<T> one, Set<T> other) {
            return Stream.concat(one.stream(), other.stream()).collect(Collectors.toSet());
        }
    }

    private Block(Label label, List<LooseRow> rows) {
        this.label = label;
        this.rows = rows;
    }

    /** The blocks of a piece whose rows follow {@code before} others in its file. Even an empty piece has one. */
    public static Iterator<Block> of(String file, int before, Pieces.Piece piece) {
        Rows all = piece.rows();
        CellCodec codec = new CellCodec(all.table());
        Map<Integer, List<Problem>> byRow = piece.problems().stream()
                .collect(Collectors.groupingBy(problem -> Objects.requireNonNullElse(problem.row(), 0)));
        Set<Problem> general = Set.copyOf(byRow.getOrDefault(0, List.of()));
        return IntStream.rangeClosed(0, all.size() / ROWS)
                .mapToObj(block -> {
                    List<LooseRow> rows = IntStream.range(block * ROWS, Math.min(all.size(), (block + 1) * ROWS))
                            .mapToObj(i -> new LooseRow(
                                    all.get(i), Math.addExact(before, i), codec, byRow.getOrDefault(i + 1, List.of())))
                            .toList();
                    return new Block(new Label(all.table().name(), file, rows.size(), general, piece.writings()), rows);
                })
                .iterator();
    }
}
