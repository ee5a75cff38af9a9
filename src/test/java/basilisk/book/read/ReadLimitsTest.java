package basilisk.book.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basilisk.book.Book;
import basilisk.book.Integrity;
import basilisk.book.Ledger;
import basilisk.book.Refusal;
import basilisk.book.schema.Exposures;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadLimitsTest {
    private static final ReadLimits ROOMY = new ReadLimits(1 << 24, 10_000, 5000);

    @TempDir
    Path folder;

    private static String repeat(int times, String between, IntFunction<String> part) {
        return IntStream.range(0, times).mapToObj(part).collect(Collectors.joining(between));
    }

    private static String loans(int rows, String drawn) {
        return "exposure_id,drawn\n" + repeat(rows, "\n", i -> "L" + i + "," + drawn);
    }

    private static byte[] zip(Map<String, String> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue().getBytes(StandardCharsets.ISO_8859_1));
            }
        }
        return bytes.toByteArray();
    }

    private Book read(byte[] zip, ReadLimits limits) throws IOException {
        return new BookFiles(null, Notation.DETECT, limits)
                .read(Files.write(folder.resolve("book.zip"), zip))
                .book();
    }

    private Book csv(String text, ReadLimits limits) throws IOException {
        return read(zip(Map.of("exposures.csv", text)), limits);
    }

    private static Book json(String text, ReadLimits limits) throws IOException {
        return JsonBook.read(new StringReader(text), Notation.DETECT, limits).book();
    }

    private static void assertPast(String limit, ThrowingCallable reading) {
        assertThatThrownBy(reading).isInstanceOfSatisfying(Refusal.class, refusal -> {
            assertThat(refusal.isPastLimit()).isTrue();
            assertThat(refusal.problems().get(0).message()).contains(limit);
            assertThat(refusal.problems()).hasSizeLessThanOrEqualTo(101);
        });
    }

    @Test
    void rowsAreCountedOverAllTables() throws IOException {
        byte[] book = zip(Map.of("exposures.csv", loans(3, "1"), "counterparties.csv", "counterparty_id\nA\nB\n"));
        assertThat(read(book, new ReadLimits(1000, 5, 10)).tables()).hasSize(2);
        assertPast("more than 4 rows", () -> read(book, new ReadLimits(1000, 4, 10)));
        assertPast("more than 2 rows", () -> json("{\"exposures\":[{},{},{}, never read", new ReadLimits(1, 2, 10)));
    }

    @Test
    void eachUnzippedByteCountsOnceWhateverTheZipSays() throws IOException {
        String text = loans(9000, "1") + "\n\u00e9,1";
        for (String file : List.of(text, text.replace("L0,", "\u00e90,"))) {
            byte[] book = zip(Map.of("exposures.csv", file));
            // The unpacked size stands 24 bytes into the entry of the zip's directory.
            int entry = new String(book, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
            ByteBuffer.wrap(book).order(ByteOrder.LITTLE_ENDIAN).putInt(entry + 24, 10);
            Book whole = read(book, new ReadLimits(file.length(), 9001, 10));
            assertThat(whole.rows(Exposures.TABLE).size()).isEqualTo(9001);
            assertPast("unpacks to more than", () -> read(book, new ReadLimits(file.length() - 1, 9001, 10)));
        }
    }

    @Test
    void problemsAreCountedWhileReadingAndAfterwards() throws IOException {
        ReadLimits limits = new ReadLimits(1 << 20, 1000, 150);
        assertThat(csv(loans(150, "x"), limits).problems()).hasSize(150);
        assertThatThrownBy(() -> csv(loans(151, "x"), limits))
                .hasMessageContaining("more than 150 problems")
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.problems()).hasSize(101));
        Book copies = csv("exposure_id,drawn\n" + "L,1\n".repeat(200), limits);
        assertThat(copies.problems()).isEmpty();
        assertPast("more than 150 problems", () -> Integrity.check(copies, new Ledger(copies)));
    }

    @Test
    void theShapeOfABookIsBoundedToo() throws IOException {
        String wide = "exposure_id," + repeat(1000, ",", i -> "c" + i);
        assertPast("1000 columns", () -> csv(wide, ROOMY));
        assertThat(csv(wide, ReadLimits.NONE).problems()).hasSize(1000);
        assertPast("1000 columns", () -> csv("a,".repeat(20_000), ROOMY));
        assertPast("1048576 characters", () -> csv(loans(1, "9".repeat(2 << 20)), ROOMY));
        Map<String, String> files = IntStream.range(0, 1001).boxed().collect(Collectors.toMap(i -> i + ".x", i -> ""));
        assertPast("1000 files", () -> read(zip(files), ROOMY));
        String keys = repeat(1001, ",", i -> "\"k" + i + "\":null");
        for (String book : List.of("{%s}", "{\"options\":{%s}}", "{\"exposures\":[{%s}]}", "{\"x\":[{%s}]}")) {
            assertPast("1000 columns or keys", () -> json(book.replace("%s", keys), ROOMY));
        }
        assertPast("1048576 characters", () -> json("{\"as_of\":\"" + "9".repeat(2 << 20) + "\"}", ROOMY));
    }

    @Test
    void jsonNestsNoDeeperThan32() throws IOException {
        // The book, the table and the row are the first three levels.
        IntFunction<String> book = more -> "{\"exposures\":[{\"x\":" + "[".repeat(more) + "]".repeat(more) + "}]}";
        assertThat(json(book.apply(29), ReadLimits.NONE).problems()).hasSize(1);
        assertPast("32 levels", () -> json(book.apply(30), ReadLimits.NONE));
    }

    @Test
    void aMapIsSmall() throws IOException {
        Path map = Files.writeString(folder.resolve("map.yaml"), "#".repeat(4 << 20));
        assertPast("3 MB", () -> ColumnMap.read(map));
    }
}
