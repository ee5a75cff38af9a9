package basilisk.calculation;

import static org.assertj.core.api.Assertions.assertThat;

import basilisk.book.Book;
import basilisk.book.Column;
import basilisk.book.Rows;
import basilisk.book.Table;
import basilisk.book.read.BookFiles;
import basilisk.book.read.Notation;
import basilisk.book.read.Pieces;
import basilisk.book.schema.FxRates;
import basilisk.book.schema.Schema;
import basilisk.calculation.partition.Block;
import basilisk.calculation.partition.Cut;
import basilisk.calculation.partition.ListBag;
import basilisk.result.Outcome;
import basilisk.result.ResultJson;
import basilisk.sample.SampleBank;
import basilisk.testing.Answer;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds a book that is cut into many parts to an ordinary run of it: every row, problem and figure, bit for bit. */
class PartitionedCalculationTest {
    /** Rows whose results change with what is in another part. */
    private static final String ACROSS = """
            counterparties counterparty_id=D counterparty_type=corporate rating=AA annual_sales=9e8
            counterparties counterparty_id=U counterparty_type=bank rating=AA
            exposures exposure_id=XD counterparty_id=D drawn=# days_past_due=200
            exposures exposure_id=XU counterparty_id=U drawn=# short_term_rating=B original_maturity_months=2
            exposures exposure_id=K1 counterparty_type=corporate drawn=900000
            exposures exposure_id=K2 counterparty_type=corporate drawn=900000
            guarantees guarantee_id=GD exposure_id=K1 guarantor_id=D amount=5000 counter_guarantor_id=STATE2
            guarantees guarantee_id=GU exposure_id=K1 guarantor_id=U amount=5000
            basket_names exposure_id=BK counterparty_id=D
            basket_names exposure_id=BK counterparty_id=X1 counterparty_type=individual
            basket_names exposure_id=BK counterparty_id=X9 group_id=S counterparty_type=individual
            crif trade_id=C1 portfolio_id=PF product_class=Rates risk_type=Notional amount=# amount_currency=EUR end_date=2030-01-31
            crif trade_id=C1 portfolio_id=PF product_class=Rates risk_type=PV amount=# amount_currency=EUR end_date=2030-01-31
            aggregate_notionals group_id=own month=2026-03 notional=9e11
            aggregate_notionals group_id=own month=2026-04 notional=9e11
            aggregate_notionals group_id=own month=2026-05 notional=9e11
            aggregate_notionals group_id=FG month=2026-03 notional=#
            aggregate_notionals group_id=G month=2026-03 notional=#
            aggregate_notionals group_id=NOBODY month=2026-03 notional=#
            """;

    private static final String FAULTS = """
            counterparties counterparty_id=TWICE counterparty_type=sovereign rating=AAA
            counterparties counterparty_id=TWICE counterparty_type=bank group_id=AB
            guarantees guarantee_id=GT exposure_id=K2 guarantor_id=TWICE amount=5000
            guarantees guarantee_id=GN exposure_id=NOWHERE guarantor_id=NOBODY amount=5000
            exposures exposure_id=SAME counterparty_id=Y1 counterparty_type=individual drawn=1
            exposures exposure_id=SAME counterparty_id=Y2 counterparty_type=individual drawn=1
            exposures exposure_id=PEER counterparty_id=Y2 counterparty_type=individual drawn=1
            exposures exposure_id=UBAD counterparty_id=U drawn=much issue_rating=CCC
            exposures exposure_id=QBAD product=equity equity_type=legislated_programme counterparty_type=corporate drawn=much
            exposures exposure_id=HBAD counterparty_type=individual property_id=HOME drawn=much
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "1, basel-2023, book, ba_full, false",
        "2, basel-2017, auto, sa, false",
        "3, chile-2018, book, ba_reduced, true",
        "4, basel-2023, 40000000, ccr_100, false",
        "5, basel-2023, book, sa, true"
    })
    void partsEqualTheWhole(long seed, String pack, String granularity, String cva, boolean faulty) throws IOException {
        Random random = new Random(seed);
        write(tables(seed, faulty, random));
        Outcome whole = assertSame(
                Deals.request(pack, Map.of("retail_granularity", granularity, "cva_method", cva)), 7 + 6 * (int) seed);
        assertThat(whole.isComplete()).as("%s", whole.problems()).isEqualTo(!faulty);
        // One set margins rates by a model, which bears on sets in every part.
        assertThat(whole.problems()).anyMatch(problem -> problem.message().contains("others use the model"));
    }

    /** Cells are spoilt, cleared, or copied from another row, which makes new ties and duplicate ids. */
    @ParameterizedTest
    @ValueSource(longs = {11, 12, 13, 14, 15, 16, 17, 18})
    void soDoTheyWithCellsSpoiltAtRandom(long seed) throws IOException {
        Random random = new Random(seed);
        Map<Table, List<List<String>>> tables = tables(seed, false, random);
        tables.forEach((table, lines) -> {
            for (List<String> line : lines.subList(1, lines.size())) {
                int[] filled = IntStream.range(0, line.size())
                        .filter(i -> !line.get(i).isEmpty())
                        .toArray();
                if (random.nextInt(table.equals(FxRates.TABLE) ? 30 : 12) == 0) {
                    int cell =
                            filled[random.nextInt(random.nextBoolean() ? filled.length : Math.min(3, filled.length))];
                    String other =
                            lines.get(1 + random.nextInt(lines.size() - 1)).get(cell);
                    line.set(cell, List.of("?", "", other, other).get(random.nextInt(4)));
                }
            }
        });
        write(tables);
        Outcome whole = assertSame(
                Deals.request(Request.DEFAULT_PACK, Map.of("cva_method", seed % 2 == 0 ? "sa" : "ba_full")), 23);
        assertThat(whole.total().rejected()).isPositive();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\n5,1,1"})
    void soDoTheyWithNoRowInAnyPart(String capital) throws IOException {
        Files.writeString(folder.resolve("capital.csv"), "cet1,at1,tier2" + capital);
        assertSame(Deals.request(Request.DEFAULT_PACK, Map.of()), 3);
    }

    private Map<Table, List<List<String>>> tables(long seed, boolean faulty, Random random) throws IOException {
        Path sample = Files.createDirectory(folder.resolve("sample"));
        SampleBank.write(sample, 300, seed);
        String added = PreDealPropertiesTest.spelledOut(PreDealPropertiesTest.TIES) + ACROSS + (faulty ? FAULTS : "");
        Book book = LoadedBook.merged(
                new BookFiles(null, Notation.DETECT).read(sample).book(),
                Deals.book(Pattern.compile("#")
                        .matcher(added)
                        .replaceAll(found -> "" + (10_000 + random.nextInt(600_000)))));
        Map<Table, List<List<String>>> tables = new LinkedHashMap<>();
        for (Rows rows : book.tables()) {
            List<List<String>> lines =
                    new ArrayList<>(List.of(List.copyOf(rows.table().columnNames())));
            rows.forEach(row -> lines.add(rows.table().columns().stream()
                    .map(column ->
                            row.isUnreadable(column) ? "much" : row.has(column) ? Column.text(row.get(column)) : "")
                    .collect(Collectors.toCollection(ArrayList::new))));
            tables.put(rows.table(), lines);
        }
        return tables;
    }

    private void write(Map<Table, List<List<String>>> tables) throws IOException {
        for (Map.Entry<Table, List<List<String>>> table : tables.entrySet()) {
            try (CsvWriter csv = CsvWriter.builder().build(folder.resolve(table.getKey() + ".csv"))) {
                table.getValue().forEach(csv::writeRecord);
            }
        }
    }

    private Outcome assertSame(Request request, int parts) throws IOException {
        Answer whole =
                Deals.run(new BookFiles(null, Notation.DETECT).read(folder).book(), request, Focus.NO_TRACES);
        List<Block> blocks = new ArrayList<>();
        for (Path file : BookFiles.filesIn(folder)) {
            String name = file.getFileName().toString();
            Block.of(
                            name,
                            0,
                            Pieces.ofCsv(
                                    Schema.find(name.replace(".csv", "")),
                                    name,
                                    () -> Files.newInputStream(file),
                                    Notation.DETECT,
                                    true))
                    .forEachRemaining(blocks::add);
        }
        PartitionedCalculation cut = new PartitionedCalculation(
                Cut.of(new ListBag<>(blocks), parts, 200), request, name -> Deals.PACKS.get(name));

        assertSameItems(cut.problems().collect(), whole.outcome().problems());
        assertSameItems(
                cut.tables().stream()
                        .flatMap(table -> cut.rows(table).collect().stream()
                                .map(row -> table.name() + row.values() + row.rules()))
                        .toList(),
                whole.rows().stream()
                        .map(row -> row.table().name() + row.values() + row.ruleIds())
                        .toList());
        assertThat(Deals.figures(cut.outcome())).isEqualTo(Deals.figures(whole.outcome()));
        ByteArrayOutputStream summary = new ByteArrayOutputStream();
        cut.writeSummary(summary);
        ByteArrayOutputStream expected = new ByteArrayOutputStream();
        try (ResultJson json = new ResultJson(expected, true)) {
            json.answer(whole.outcome().withId(cut.outcome().id()), Map.of());
        }
        assertThat(summary.toString(StandardCharsets.UTF_8)).isEqualTo(expected.toString(StandardCharsets.UTF_8));
        return whole.outcome();
    }

    private static <T> void assertSameItems(List<T> actual, List<T> expected) {
        Map<T, Integer> surplus = new HashMap<>();
        actual.forEach(item -> surplus.merge(item, 1, Integer::sum));
        expected.forEach(item -> surplus.merge(item, -1, Integer::sum));
        surplus.values().removeIf(count -> count == 0);
        assertThat(surplus).isEmpty();
    }
}
