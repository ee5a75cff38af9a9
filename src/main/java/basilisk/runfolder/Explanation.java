package basilisk.runfolder;

import basilisk.book.Problem;
import basilisk.book.Row;
import basilisk.calculation.Breakdowns;
import basilisk.calculation.Focus;
import basilisk.fact.Progress;
import basilisk.result.Breakdown;
import basilisk.result.Outcome;
import basilisk.result.ResultCsv;
import basilisk.result.ResultRow;
import basilisk.result.ResultTable;
import basilisk.rulepack.drl.RuleCache;
import basilisk.value.Codes;
import basilisk.value.Value;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a finished run that have one id, calculated again with their traces from the run's own book and rules.
 *
 * @param given the rows of the book with that id
 * @param breakdown what the summary figure of that name is made of
 * @param differences where the new figures are not the stored ones
 */
public record Explanation(
        Outcome outcome,
        List<Row> given,
        List<ResultRow> rows,
        @Nullable Breakdown breakdown,
        List<Problem> problems,
        List<String> differences) {
    public static Explanation of(Path run, String id, RuleCache cache, Progress progress) throws IOException {
        KeptRun kept = KeptRun.open(run, cache);
        List<ResultRow> rows = new ArrayList<>();
        Breakdowns breakdowns = new Breakdowns();
        Outcome outcome = kept.calculate(Focus.on(id), progress, row -> {
            breakdowns.accept(row);
            if (row.id().equals(id)) {
                rows.add(row);
            }
        });

        List<String> differences = new ArrayList<>();
        for (ResultRow row : rows) {
            differences.addAll(differences(row, run.resolve(row.table().name() + ".csv"), kept));
        }
        Breakdown breakdown = breakdowns.of(id, outcome.summary());
        if (breakdown != null) {
            differences.addAll(kept.differences(breakdown.figure(), breakdown.value()));
        }
        List<Row> given = kept.book().tables().stream()
                .map(table -> table.find(id))
                .filter(Objects::nonNull)
                .toList();
        List<Problem> problems = outcome.problems().stream()
                .filter(problem -> id.equals(problem.id()))
                .toList();
        return new Explanation(outcome, given, rows, breakdown, problems, differences);
    }

    private static boolean agree(String stored, Value value, KeptRun kept) {
        return value instanceof Value.Quantity quantity
                && stored.matches("-?\\d+(\\.\\d+)?")
                && kept.agrees(Double.parseDouble(stored), quantity.number());
    }

    private static List<String> differences(ResultRow row, Path stored, KeptRun kept) throws IOException {
        List<String> cells = ResultCsv.cells(row);
        List<ResultTable.Field> fields = row.table().fields();
        try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(stored)) {
            for (NamedCsvRecord record : csv) {
                if (record.getField(0).equals(cells.get(0))) {
                    // A column that the run's version did not write yet is no difference.
                    return IntStream.range(0, fields.size())
                            .boxed()
                            .flatMap(i -> record
                                    .findField(fields.get(i).name())
                                    .filter(was -> !was.equals(cells.get(i))
                                            && !agree(was, row.values().get(i), kept))
                                    .map(was -> fields.get(i).name() + " is stored as " + Codes.quote(was)
                                            + " and comes out as " + Codes.quote(cells.get(i)))
                                    .stream())
                            .toList();
                }
            }
        } catch (CsvParseException | NoSuchFileException e) {
            return List.of(stored.getFileName() + " is missing or damaged");
        }
        return List.of(stored.getFileName() + " has no such row");
    }
}
