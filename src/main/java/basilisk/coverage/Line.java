package basilisk.coverage;

import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.book.read.CellText;
import basilisk.book.read.CsvFile;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A row of one of the lists beside the packs, numbered from 1 as an editor shows it. */
record Line(String file, int number, List<String> header, List<String> cells) {
    /** The rows under the header, which has to start with the given columns. */
    static List<Line> read(Path folder, String file, List<String> header) {
        Path path = folder.resolve(file);
        if (!Files.isRegularFile(path)) {
            throw new Refusal(
                    file, null, "The rules folder lacks this file. Copy it from the rules that come with Basilisk.");
        }
        List<Line> lines = new ArrayList<>();
        try (CsvFile csv = new CsvFile(() -> Files.newInputStream(path), null)) {
            for (CsvRecord record = csv.next(); record != null; record = csv.next()) {
                List<String> cells =
                        record.getFields().stream().map(CellText::trim).toList();
                lines.add(new Line(file, (int) record.getStartingLineNumber(), header, cells));
            }
        } catch (IOException | RuntimeException e) {
            // The CSV library reports a damaged file with unchecked exceptions.
            throw new Refusal(file, null, "The file cannot be read as CSV: " + e.getMessage());
        }
        if (lines.isEmpty()
                || !header.stream()
                        .allMatch(name -> name.equalsIgnoreCase(lines.get(0).cell(name)))) {
            throw new Refusal(
                    file, null, "The first row has to name the columns. Write " + String.join(",", header) + ".");
        }
        return lines.subList(1, lines.size());
    }

    String cell(String column) {
        int index = header.indexOf(column);
        return index < cells.size() ? cells.get(index) : "";
    }

    Problem fault(String column, String message) {
        return new Problem(Problem.Severity.ERROR, file, number, column, message, null, null);
    }
}
