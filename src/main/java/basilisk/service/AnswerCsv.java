package basilisk.service;

import basilisk.calculation.Calculation;
import basilisk.result.ResultCsv;
import basilisk.value.Part;
import basilisk.value.Unit;
import basilisk.value.Value;
import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;

/** A stored table as the CSV file that {@code run} writes. */
public final class AnswerCsv {
    private AnswerCsv() {}

    public static List<String> columns(String table) {
        return Calculation.TABLES.stream()
                .filter(known -> known.name().equals(table))
                .findFirst()
                .map(ResultCsv::headings)
                .orElse(ResultCsv.PROBLEM_HEADINGS);
    }

    /** Leaves {@code out} open. */
    public static void write(Answer answer, TableSize table, OutputStream out) throws IOException {
        List<String> columns = columns(table.name());
        CsvWriter csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .build(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        csv.writeRecord(columns);
        answer.forEach(
                table,
                row -> csv.writeRecord(columns.stream()
                        .map(column -> ResultCsv.cell(value(row.path(column))))
                        .toList()));
        csv.flush();
    }

    private static Value value(JsonNode cell) {
        if (cell.isNumber()) {
            return Value.of(cell.doubleValue(), Unit.NUMBER);
        }
        if (cell.isBoolean()) {
            return Value.of(cell.booleanValue());
        }
        if (cell.path(0).isObject()) {
            return new Value.Parts(cell.valueStream()
                    .map(part -> new Part(
                            part.path("amount").asDouble(),
                            part.path("weight").asDouble(),
                            part.path("cause").asText()))
                    .toList());
        }
        return Value.of(
                cell.isArray()
                        ? cell.valueStream().map(JsonNode::asText).collect(Collectors.joining("|"))
                        : cell.textValue());
    }
}
