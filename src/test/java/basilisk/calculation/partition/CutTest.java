package basilisk.calculation.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basilisk.book.Refusal;
import basilisk.book.Table;
import basilisk.book.read.Notation;
import basilisk.book.read.Pieces;
import basilisk.book.schema.Counterparties;
import basilisk.book.schema.Crif;
import basilisk.book.schema.Exposures;
import basilisk.book.schema.Guarantees;
import basilisk.calculation.partition.Clusters.Link;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CutTest {
    private static final Notation COMMA = new Notation(Notation.Decimal.COMMA, null);

    /** Each text is a file of {@code exposures}. */
    private static Cut inFiles(Notation notation, String... files) {
        List<Block> blocks = new ArrayList<>();
        for (int i = 0; i < files.length; i++) {
            blocks.addAll(read(Exposures.TABLE, "part-" + i, files[i], notation));
        }
        return Cut.of(new ListBag<>(blocks), 1, 1000);
    }

    private static List<Block> read(Table table, String file, String text, Notation notation) {
        List<Block> blocks = new ArrayList<>();
        try {
            Block.of(
                            file,
                            0,
                            Pieces.ofCsv(
                                    table,
                                    file,
                                    () -> new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
                                    notation,
                                    false))
                    .forEachRemaining(blocks::add);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return blocks;
    }

    private static List<Block> numbered(Table table, String head, String line, int count) {
        return read(
                table,
                "all",
                head
                        + IntStream.range(0, count)
                                .mapToObj(i -> "\n" + line.replace("#", "" + i))
                                .collect(Collectors.joining()),
                Notation.DETECT);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 30, 10_000})
    void keysShareARootExactlyWhenAChainLinksThem(int few) {
        // Each number is linked to the one 7 above it, so its cluster is its remainder by 7.
        List<Link> links = IntStream.range(0, 2000)
                .mapToObj(i -> new Link("3" + i, "3" + (i + 7)))
                .toList();
        Map<String, String> roots = Clusters.of(new ListBag<>(links), few).collect().stream()
                .collect(Collectors.toMap(Link::from, Link::to));
        IntFunction<String> root = i -> roots.getOrDefault("3" + i, "3" + i);
        for (int i = 0; i < 2007; i++) {
            assertThat(root.apply(i)).isEqualTo(root.apply(i % 7));
        }
        assertThat(IntStream.range(0, 7).mapToObj(root)).doesNotHaveDuplicates();
    }

    @Test
    void aStateThatGuaranteesEveryLoanDoesNotPullThemTogether() {
        Bag<Block> book = new ListBag<>(
                        numbered(Counterparties.TABLE, "counterparty_id,counterparty_type", "STATE,sovereign", 1))
                .plus(numbered(
                        Exposures.TABLE,
                        "exposure_id,counterparty_id,counterparty_type,drawn",
                        "#,#,corporate,5",
                        1000))
                .plus(numbered(Guarantees.TABLE, "guarantee_id,exposure_id,guarantor_id,amount", "#,#,STATE,5", 1000));
        Map<Integer, Long> sizes = Cut.of(book, 10, 1000).parcels().collect().stream()
                .collect(Collectors.groupingBy(Parcel::part, Collectors.counting()));
        // 2,000 rows in 10 parts are 200 in each, on average.
        assertThat(sizes.values()).hasSize(10).allMatch(size -> size < 300);
    }

    @Test
    void rowsAreNumberedThroughTheFilesAndReadInTheStatedWay() {
        Cut cut = inFiles(COMMA, "exposure_id;drawn\nA;1,5\nB;2", "drawn;exposure_id\n1.250;C");
        assertThat(cut.contents().of(cut.parcels().collect()).book().rows(Exposures.TABLE).stream()
                        .map(row -> row.label() + " " + row.number(Exposures.DRAWN)))
                .containsExactly("exposures row 1 (A) 1.5", "exposures row 2 (B) 2.0", "exposures row 3 (C) 1250.0");
    }

    @Test
    void anAmountThatIsNotAvailableIsNoZeroInAPieceEither() {
        Cut cut = inFiles(COMMA, "exposure_id;drawn;undrawn\nA;1;0", "exposure_id;drawn;undrawn\nB;N/A;0");
        assertThat(cut.contents().of(cut.parcels().collect()).book().problems())
                .singleElement()
                .matches(problem -> problem.isError() && problem.row() == 2);
    }

    @Test
    void noPieceSettlesACellByItself() {
        assertThatThrownBy(
                        () -> inFiles(Notation.DETECT, "exposure_id;drawn\nA;1,5\nB;1,250", "exposure_id;drawn\nC;1"))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("part-0", "row 2", "drawn", "--decimal comma");
        assertThatThrownBy(() -> inFiles(Notation.DETECT, "exposure_id,maturity_date\nA,31/03/2030\nB,01/03/2030"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("--dates day-first");
    }

    @Test
    void piecesThatDisagreeOrLackIdsAreRefused() {
        assertThatThrownBy(() -> inFiles(Notation.DETECT, "exposure_id;drawn\nA;1,5", "exposure_id;drawn\nB;1.5"))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("drawn", "different ways");
        assertThatThrownBy(() -> inFiles(Notation.DETECT, "counterparty_type,drawn\nbank,1"))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("exposure_id", "part-0");
    }

    @Test
    void crifWithoutRatesIsRefused() {
        List<Block> crif = numbered(Crif.TABLE, "trade_id,portfolio_id,risk_type,amount_usd", "T#,P,PV,1", 2);
        assertThatThrownBy(() -> Cut.of(new ListBag<>(crif), 2, 10))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("fx_rates");
    }
}
