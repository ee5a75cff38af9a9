package basilisk.bench;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The baseline of a run: reads each CSV file of one folder and writes it to another. */
final class Rewrite {
    private Rewrite() {}

    public static void main(String[] folders) throws IOException {
        Path out = Files.createDirectories(Path.of(folders[1]));
        try (Stream<Path> files = Files.list(Path.of(folders[0]))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".csv")).toList()) {
                try (CsvReader<CsvRecord> reader = CsvReader.builder().ofCsvRecord(file);
                        CsvWriter writer = CsvWriter.builder().build(out.resolve(file.getFileName()))) {
                    reader.forEach(row -> writer.writeRecord(row.getFields()));
                }
            }
        }
    }
}
