package basilisk.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import basilisk.book.read.BookFiles;
import basilisk.store.Json;
import basilisk.testing.Command;
import basilisk.testing.Dbms;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.io.TempDir;

/** A book in each form gives its figures, replays, and is reproduced offline from its evidence. */
class JobFormsTest {
    @TempDir
    Path temp;

    @OnBoth
    void json(Dbms dbms) throws Exception {
        Desk desk = Desk.at(dbms);
        Path book = Files.write(
                temp.resolve("my book.json"), Desk.bytes(Desk.loans(3).json()));

        Answer answer = desk.done(
                desk.backend().jobs().submit(desk.caller(), Desk.upload(null, Map.of(), List.of(book)), null));

        assertThat(Desk.figure(answer, "credit_rwa")).isEqualTo(900);
        assertReproduced(desk, answer, 0);
    }

    @OnBoth
    void csvWithAMapAndARejectedRow(Dbms dbms) throws Exception {
        Desk desk = Desk.at(dbms);
        Path tape = Files.writeString(temp.resolve("tape.csv"), "LOAN;BALANCE\nE1;1000,50\n=E2;1999,50\nE3;much\n");
        String map = """
                table: exposures
                columns: {exposure_id: LOAN, drawn: BALANCE}
                constants: {counterparty_type: bank, rating: A}
                """;

        Answer answer = desk.done(
                desk.backend().jobs().submit(desk.caller(), Desk.upload(map, Desk.YEAR_END, List.of(tape)), null));

        assertThat(answer.table("exposures").rows()).isEqualTo(2);
        assertThat(Desk.figure(answer, "credit_rwa")).isCloseTo(3000 * 0.3, within(1e-9));
        assertThat(desk.backend().auditing().trace(answer, "E3").problems()).hasSize(1);
        assertReproduced(desk, answer, 3);
    }

    @OnBoth
    void severalCsvFilesAndTheirZip(Dbms dbms) throws Exception {
        Desk desk = Desk.at(dbms);
        List<Path> files = BookFiles.filesIn(Desk.BANK);
        Path zip = temp.resolve("bank.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (Path file : files) {
                out.putNextEntry(new ZipEntry(file.getFileName().toString()));
                Files.copy(file, out);
            }
        }

        Answer several =
                desk.done(desk.backend().jobs().submit(desk.caller(), Desk.upload(null, Desk.YEAR_END, files), null));
        Answer zipped = desk.done(desk.submit(zip, null));

        assertThat(zipped.head().path("summary"))
                .isEqualTo(several.head().path("summary"))
                .isEqualTo(desk.post(Desk.bank()).head().path("summary"));
        assertThat(desk.backend().reports().templates(zipped)).isNotEmpty();
        assertReproduced(desk, dbms == Dbms.SQLITE ? several : zipped, 0);
    }

    @OnBoth
    void workbook(Dbms dbms) throws Exception {
        Desk desk = Desk.at(dbms);
        Path file = temp.resolve("book.xlsx");
        try (XSSFWorkbook workbook = new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            XSSFSheet sheet = workbook.createSheet("exposures");
            for (List<String> cells : List.of(
                    List.of("exposure_id", "counterparty_type", "rating", "drawn"),
                    List.of("E1", "bank", "A", "1000"))) {
                XSSFRow row = sheet.createRow(sheet.getPhysicalNumberOfRows());
                cells.forEach(
                        cell -> row.createCell(row.getPhysicalNumberOfCells()).setCellValue(cell));
            }
            workbook.write(out);
        }

        Answer answer = desk.done(desk.submit(file, null));

        assertThat(Desk.figure(answer, "credit_rwa")).isEqualTo(300);
        assertThat(desk.replay(answer).differences()).isEmpty();
    }

    @OnBoth
    void aCallAndACheckAgainstIt(Dbms dbms) throws Exception {
        Desk desk = Desk.at(dbms);
        Answer base = desk.post(
                Desk.loans(2).with("explain", "true").with("currency", "GBP").json());
        Answer check = desk.check(base, Desk.loans(3).json(), null);

        assertReproduced(desk, base, 0);
        assertThat(summary(rerun(desk, check, 0).resolve("again")))
                .isEqualTo(check.head().path("summary"));
    }

    private void assertReproduced(Desk desk, Answer answer, int status) throws IOException {
        assertThat(desk.replay(answer).differences()).isEmpty();
        Path folder = rerun(desk, answer, status);

        assertThat(summary(folder.resolve("again")))
                .isEqualTo(summary(folder))
                .isEqualTo(answer.head().path("summary"));
        for (TableSize table : answer.tables()) {
            String name = table.name() + ".csv";
            assertThat(Files.readString(folder.resolve(name)))
                    .as(name)
                    .isEqualTo(Files.readString(folder.resolve("again").resolve(name)));
        }
        Command explain = Command.run("explain", folder, "E1");
        assertThat(explain.status()).as(explain.err()).isZero();
        assertThat(explain.out()).contains("E1", "SA ");
    }

    /** Unpacks the evidence, and runs the command that its README gives. */
    private Path rerun(Desk desk, Answer answer, int status) throws IOException {
        Path folder = temp.resolve(answer.stored().id());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        desk.backend().auditing().evidence(desk.caller(), answer).write(bytes);
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Files.createDirectories(folder.resolve(entry.getName()).getParent());
                Files.copy(zip, folder.resolve(entry.getName()));
            }
        }
        String readme = Files.readString(folder.resolve("README.txt"));
        assertThat(readme).contains(desk.backend().archive().hash(answer.stored()));
        String line = readme.lines()
                .filter(text -> text.startsWith("basilisk run"))
                .findFirst()
                .orElseThrow();
        // This JVM cannot change its working folder, so paths are resolved for it.
        Command run = Command.run(Pattern.compile("'[^']*'|\\S+")
                .matcher(line)
                .results()
                .skip(1)
                .map(word -> word.group().replace("'", ""))
                .map(word -> word.equals("again") || Files.exists(folder.resolve(word))
                        ? folder.resolve(word).toString()
                        : word)
                .toArray());
        assertThat(run.status()).as(run.err()).isEqualTo(status);
        return folder;
    }

    private static JsonNode summary(Path folder) throws IOException {
        return Json.tree(Files.readString(folder.resolve("summary.json"))).required("summary");
    }
}
