package basilisk.spark;

import static org.assertj.core.api.Assertions.assertThat;

import basilisk.book.Column;
import basilisk.book.Rows;
import basilisk.book.read.BookFiles;
import basilisk.book.read.Notation;
import basilisk.calculation.Calculation;
import basilisk.calculation.Focus;
import basilisk.calculation.Packs;
import basilisk.calculation.Request;
import basilisk.fact.Progress;
import basilisk.result.Outcome;
import basilisk.result.ResultJson;
import basilisk.result.ResultRow;
import basilisk.rulepack.drl.RuleCache;
import basilisk.sample.SampleBank;
import basilisk.value.Codes;
import basilisk.value.Value;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the job, in local mode, to an ordinary calculation of the same bank. */
class SparkRunTest {
    private static final Path RULES = Path.of("../rules");
    private static final Packs PACKS = new Packs(RULES, RuleCache.standard(notice -> {}));
    private static SparkSession spark;

    @TempDir
    Path folder;

    private final StringWriter said = new StringWriter();

    @BeforeAll
    static void start() {
        spark = SparkSession.builder()
                .master("local[2]")
                .config("spark.ui.enabled", false)
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.sql.codegen.wholeStage", false)
                .getOrCreate();
    }

    @AfterAll
    static void stop() {
        spark.stop();
    }

    @Test
    void aBankInCsvGivesWhatRunGives() throws IOException {
        Path bank = bank();
        assertThat(submit(bank, "--part-rows", "2000")).as(said.toString()).isEqualTo(0);
        assertSameAsRun(bank, true);
    }

    @Test
    void soDoesOneInParquetWithRejectedRows() throws IOException {
        Path bank = bank();
        // The first borrower's loan twice, at the two ends of the table.
        List<String> loans = new ArrayList<>(Files.readAllLines(bank.resolve("exposures.csv")));
        loans.add(loans.get(1));
        Files.write(bank.resolve("exposures.csv"), loans);
        Path parquet = folder.resolve("parquet");
        for (Rows rows : new BookFiles(null, Notation.DETECT).read(bank).book().tables()) {
            writeParquet(rows, parquet.resolve(rows.table().name()));
        }
        assertThat(submit(parquet)).as(said.toString()).isEqualTo(3);
        assertSameAsRun(bank, false);
    }

    @Test
    void aRefusalInATaskReachesTheUser() throws IOException {
        Path table = Files.createDirectories(folder.resolve("book/exposures"));
        Files.writeString(table.resolve("a.csv"), "exposure_id;product;drawn\nA;cash;1,5\n");
        Files.writeString(table.resolve("b.csv"), "exposure_id;product;drawn\nB;cash;1,250\n");
        assertThat(submit(table.getParent())).isEqualTo(2);
        assertThat(said.toString()).contains("b.csv", "drawn", "--decimal comma");
        assertThat(folder.resolve("out")).doesNotExist();

        assertThat(submit(table.getParent(), "--decimal", "comma"))
                .as(said.toString())
                .isEqualTo(0);
        // 1.5 + 1.25
        assertThat(folder.resolve("out/summary.json")).content().containsPattern("\"credit_ead\" ?: 2.75");
        assertThat(submit(table.getParent(), "--decimal", "comma")).isEqualTo(2);
        assertThat(said.toString()).contains("not an empty folder");
    }

    @Test
    void filesThatCannotBeReadAreRefused() throws IOException {
        Path book = Files.createDirectory(folder.resolve("book"));
        Path file = Files.writeString(book.resolve("loans.parquet"), "This is no Parquet file.");
        assertThat(submit(book)).isEqualTo(2);
        assertThat(said.toString()).contains("no such table");

        file = Files.move(file, book.resolve("exposures.parquet"));
        assertThat(submit(book)).as(said.toString()).isEqualTo(2);
        assertThat(said.toString()).contains("cannot be read");

        Files.delete(file);
        spark.sql("select 'A' as exposure_id, timestamp'2030-01-01 00:00:00' as maturity_date")
                .write()
                .parquet(file.toString());
        assertThat(submit(book)).isEqualTo(2);
        assertThat(said.toString()).contains("maturity_date", "timestamp");
    }

    private Path bank() throws IOException {
        Path bank = Files.createDirectory(folder.resolve("bank"));
        SampleBank.write(bank, 3000, 7);
        return bank;
    }

    private int submit(Path book, String... more) {
        Stream<String> usual = Stream.of(
                book.toString(),
                "--out",
                folder.resolve("out").toString(),
                "--as-of",
                "2026-12-31",
                "--rules",
                RULES.toString());
        PrintWriter to = new PrintWriter(said, true);
        return SparkRun.execute(
                () -> spark, to, to, Stream.concat(usual, Stream.of(more)).toArray(String[]::new));
    }

    /** With numbers, flags and dates in Parquet's own types, and a large table in several files. */
    private static void writeParquet(Rows rows, Path to) {
        List<Column<?>> columns = rows.table().columns().stream()
                .filter(column -> rows.stream().anyMatch(row -> row.has(column)))
                .toList();
        StructType schema = new StructType();
        for (Column<?> column : columns) {
            Class<?> type = column.type().javaType();
            schema = schema.add(
                    column.name(),
                    type == Double.class
                            ? DataTypes.DoubleType
                            : type == Boolean.class
                                    ? DataTypes.BooleanType
                                    : type == LocalDate.class ? DataTypes.DateType : DataTypes.StringType);
        }
        List<Row> records = rows.stream()
                .map(row -> RowFactory.create(columns.stream()
                        .map(column -> row.has(column) ? stored(row.get(column)) : null)
                        .toArray()))
                .toList();
        spark.createDataFrame(records, schema)
                .coalesce(1)
                .write()
                .option("maxRecordsPerFile", 1200)
                .parquet(to.toString());
    }

    private static Object stored(Object value) {
        return value instanceof Double || value instanceof Boolean || value instanceof LocalDate
                ? value
                : Column.text(value);
    }

    private void assertSameAsRun(Path bank, boolean hasLines) throws IOException {
        Request request = new Request(LocalDate.of(2026, 12, 31), Request.DEFAULT_PACK, "EUR", false, Map.of());
        Map<String, List<String>> expected = new TreeMap<>();
        Calculation calculation = new Calculation(
                new BookFiles(null, Notation.DETECT).read(bank).book(), request, PACKS.get(request.pack()));
        calculation.tables().forEach(table -> expected.put(table.name(), new ArrayList<>()));
        Outcome outcome = calculation.run(
                Focus.NO_TRACES,
                Progress.SILENT,
                row -> expected.computeIfAbsent(row.table().name(), first -> new ArrayList<>())
                        .add(cells(row).toString()));
        expected.put(
                "problems",
                outcome.problems().stream()
                        .map(p -> Arrays.asList(
                                        Codes.of(p.severity()),
                                        p.table(),
                                        p.row(),
                                        p.column(),
                                        p.message(),
                                        hasLines ? p.line() : null,
                                        p.id())
                                .toString())
                        .toList());

        assertThat(expected.get("exposures")).hasSizeGreaterThan(2900);
        assertThat(folder.resolve("out").toFile().list((in, name) -> name.endsWith(".parquet")))
                .hasSize(expected.size());
        expected.forEach((table, rows) -> assertThat(
                        spark
                                .read()
                                .parquet(folder.resolve("out/" + table + ".parquet")
                                        .toString())
                                .collectAsList()
                                .stream()
                                .map(row -> cells(row).toString())
                                .sorted()
                                .toList())
                .as(table)
                .isEqualTo(rows.stream().sorted().toList()));

        ByteArrayOutputStream summary = new ByteArrayOutputStream();
        try (ResultJson json = new ResultJson(summary, true)) {
            json.answer(outcome, Map.of());
        }
        String ofRun = summary.toString(StandardCharsets.UTF_8);
        assertThat(Files.readString(folder.resolve("out/summary.json")).replaceFirst("[0-9a-f-]{36}", outcome.id()))
                .isEqualTo(hasLines ? ofRun : ofRun.replaceAll("(\"line\" ?: )\\d+", "$1null"));
    }

    /** A double's text tells it from every other double. */
    private static List<String> cells(ResultRow row) {
        return Stream.concat(
                        row.values().stream().map(SparkRunTest::text),
                        Stream.of(row.ruleIds().toString()))
                .toList();
    }

    private static String text(Value value) {
        if (value instanceof Value.Parts parts) {
            return parts.parts().stream()
                    .map(part -> "[" + part.amount() + "," + part.weight() + "," + part.cause() + "]")
                    .toList()
                    .toString();
        }
        if (value instanceof Value.Quantity quantity) {
            return String.valueOf(quantity.number());
        }
        return value instanceof Value.Flag flag
                ? String.valueOf(flag.flag())
                : value instanceof Value.Text text ? text.text() : "null";
    }

    private static List<String> cells(Row row) {
        return IntStream.range(0, row.size())
                .mapToObj(i -> row.get(i) instanceof scala.collection.Seq<?>
                        ? row.getList(i).toString()
                        : String.valueOf(row.get(i)))
                .toList();
    }
}
