package basilisk.book.read;

import static basilisk.book.read.Workbooks.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basilisk.book.Book;
import basilisk.book.Refusal;
import basilisk.book.schema.Exposures;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A workbook that is unusable or too large is refused in plain words. */
class XlsxRefusalsTest {
    private static final String SHEET = "xl/worksheets/sheet1.xml";
    private static final String STRINGS = "xl/sharedStrings.xml";
    private static final ReadLimits LIMITS = new ReadLimits(8 << 20, 100, 100);

    private final XSSFWorkbook workbook = new XSSFWorkbook();

    @TempDir
    Path folder;

    @BeforeEach
    void twoLoans() {
        row(workbook, "exposures", "exposure_id", "drawn");
        row(workbook, "exposures", "A", 100);
        row(workbook, "exposures", "B", 250);
    }

    private Path saved() throws IOException {
        return Workbooks.save(workbook, folder.resolve("book.xlsx"));
    }

    private Path with(String part, String before, String added) throws IOException {
        return Workbooks.edit(saved(), part, xml -> xml.replace(before, added + before));
    }

    private static Book read(Path file, ReadLimits limits) throws IOException {
        return new BookFiles(null, Notation.DETECT, limits).read(file).book();
    }

    private static void assertRefused(Path file, String words) {
        assertThatThrownBy(() -> read(file, LIMITS)).isInstanceOf(Refusal.class).hasMessageContaining(words);
    }

    @Test
    void anOldWorkbookUnderAnyName() throws IOException {
        try (HSSFWorkbook old = new HSSFWorkbook()) {
            row(old, "exposures", "exposure_id");
            assertRefused(Workbooks.save(old, folder.resolve("book.xls")), "Save it as .xlsx");
            assertRefused(Workbooks.save(old, folder.resolve("book.xlsx")), "Save it as .xlsx");
        }
    }

    @Test
    void aPassword() throws IOException, GeneralSecurityException {
        Path file = folder.resolve("book.xlsx");
        try (POIFSFileSystem container = new POIFSFileSystem();
                OutputStream out = Files.newOutputStream(file)) {
            Encryptor encryptor = new EncryptionInfo(EncryptionMode.standard).getEncryptor();
            encryptor.confirmPassword("secret");
            try (OutputStream locked = encryptor.getDataStream(container)) {
                workbook.write(locked);
            }
            container.writeFilesystem(out);
        }
        assertRefused(file, "protected by a password");
    }

    @Test
    void damage() throws IOException {
        byte[] whole = Files.readAllBytes(saved());
        assertRefused(Files.write(saved(), Arrays.copyOf(whole, whole.length / 2)), "damaged");
        assertRefused(Files.write(saved(), new byte[0]), "damaged");
        assertRefused(with(SHEET, "</sheetData>", "<row>"), "damaged");
        assertRefused(with(SHEET, "</sheetData>", "<row r=\"2\"/>"), "damaged");
        assertRefused(with(SHEET, "</sheetData>", "<row><c t=\"s\"><v>99</v></c></row>"), "damaged");
        assertRefused(with(SHEET, "<worksheet", "<!DOCTYPE worksheet [<!ENTITY a \"b\">]>"), "damaged");
        assertRefused(with(SHEET, "</sheetData>", "<a>".repeat(100) + "</a>".repeat(100)), "damaged");
    }

    @Test
    void aChangedByteIsRefusedOrChangesNothing() throws IOException {
        Path file = saved();
        byte[] whole = Files.readAllBytes(file);
        Random random = new Random(3);
        int refused = 0;
        for (int i = 0; i < 200; i++) {
            byte[] bytes = whole.clone();
            bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
            try {
                assertThat(read(Files.write(file, bytes), LIMITS).rows(Exposures.TABLE))
                        .map(loan -> loan.id() + loan.number(Exposures.DRAWN))
                        .containsExactly("A100.0", "B250.0");
            } catch (Refusal refusal) {
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    @Test
    void theLimitsHold() throws IOException {
        String loan = "<row><c><v>1</v></c></row>";
        assertThat(read(with(SHEET, "</sheetData>", loan.repeat(98)), LIMITS).rows(Exposures.TABLE))
                .hasSize(100);
        assertRefused(with(SHEET, "</sheetData>", loan.repeat(99)), "more than 100 rows");
        assertRefused(with(SHEET, "</sheetData>", "<row/>".repeat(2 << 20)), "unpacks to more than 8 MB");
        assertRefused(with(SHEET, "</sheetData>", "<row><c r=\"XFD4\"><v>1</v></c></row>"), "1000 columns");
        assertRefused(with(SHEET, "</sheetData>", "<row x=\"" + "x".repeat(2 << 20) + "\"/>"), "1048576 characters");
        assertRefused(with(STRINGS, "</sst>", "<si><t>" + "x".repeat(2 << 20) + "</t></si>"), "1048576 characters");
        assertRefused(with(STRINGS, "</sst>", "<si/>".repeat(101_000)), "101000 different texts");
        assertRefused(with("xl/styles.xml", "</cellXfs>", "<xf/>".repeat(1 << 18)), "cell styles");
        assertRefused(with("[Content_Types].xml", "</Types>", " ".repeat(3 << 20)), "2 MB of links");
        assertRefused(with("_rels/.rels", "</Relationships>", " ".repeat(3 << 20)), "2 MB of links");
        String names = IntStream.range(0, 10_000).mapToObj(i -> "<a" + i + "/>").collect(Collectors.joining());
        assertRefused(with(SHEET, "</sheetData>", names), "kinds of XML element");
    }

    @Test
    void aLongSharedStringCountsEachTimeItIsUsed() throws IOException {
        for (int i = 0; i < 50; i++) {
            row(workbook, "exposures", "x".repeat(30_000));
        }
        Path file = saved();
        assertThatThrownBy(() -> read(file, new ReadLimits(1 << 20, 100, 100))).hasMessageContaining("more than 1 MB");
    }

    @Test
    void aWorkbookThatPacksWellIsNoBomb() throws IOException {
        Path file = with(SHEET, "</sheetData>", "<row/>".repeat(500_000));
        assertThat(read(file, LIMITS).rows(Exposures.TABLE)).hasSize(2);
    }
}
