package basilisk.result;

import basilisk.book.Problem;
import basilisk.trace.Step;
import basilisk.value.Codes;
import basilisk.value.Numbers;
import basilisk.value.Part;
import basilisk.value.Unit;
import basilisk.value.Value;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes results in the shape of the HTTP answer. */
public final class ResultJson implements Closeable {
    private static final JsonFactory FACTORY = new JsonFactory();

    private final JsonGenerator json;

    public ResultJson(OutputStream out, boolean pretty) throws IOException {
        json = FACTORY.createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
        if (pretty) {
            json.useDefaultPrettyPrinter();
        }
    }

    /** Something written as JSON. */
    public interface Writing {
        void to(ResultJson json) throws IOException;
    }

    public static String text(Writing writing) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(1024);
        try (ResultJson json = new ResultJson(bytes, false)) {
            writing.to(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toString(StandardCharsets.UTF_8);
    }

    /** Puts each row or problem on a line of its own. */
    public static ResultJson lines(OutputStream out) throws IOException {
        ResultJson lines = new ResultJson(out, false);
        lines.json.setRootValueSeparator(new com.fasterxml.jackson.core.io.SerializedString("\n"));
        return lines;
    }

    /** The answer less its tables and problems. */
    public void head(Outcome outcome) throws IOException {
        startAnswer(outcome);
        json.writeEndObject();
    }

    /** The same for a pre-deal check against {@code base}. */
    public void head(Outcome outcome, String base, List<Movement> movements) throws IOException {
        startAnswer(outcome);
        json.writeStringField("base", base);
        json.writeObjectFieldStart("changes");
        for (Movement movement : movements) {
            json.writeObjectFieldStart(Codes.of(movement.figure()));
            number("before", movement.before());
            number("after", movement.after());
            number("change", movement.change());
            json.writeEndObject();
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    public void row(ResultRow row) throws IOException {
        json.writeStartObject();
        fields(row);
        json.writeEndObject();
    }

    private void startAnswer(Outcome outcome) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", outcome.id());
        heading(outcome);
        json.writeFieldName("options");
        values(outcome.options());
        summary(outcome);
    }

    /** The whole answer; {@code tables} may be empty, as for {@code summary.json}. */
    public void answer(Outcome outcome, Map<String, List<ResultRow>> tables) throws IOException {
        startAnswer(outcome);
        for (Map.Entry<String, List<ResultRow>> table : tables.entrySet()) {
            json.writeArrayFieldStart(table.getKey());
            for (ResultRow row : table.getValue()) {
                row(row);
            }
            json.writeEndArray();
        }
        problems(outcome.problems());
        json.writeEndObject();
    }

    /** The answer less its tables, with more problems than {@code outcome} can hold. */
    public void answer(Outcome outcome, Iterator<Problem> problems) throws IOException {
        startAnswer(outcome);
        problems(() -> problems);
        json.writeEndObject();
    }

    /** One row with its trace; rows of other tables with the same id follow under {@code related}. */
    public void explanation(Outcome outcome, List<ResultRow> rows, @Nullable Breakdown breakdown) throws IOException {
        json.writeStartObject();
        heading(outcome);
        if (!rows.isEmpty()) {
            json.writeStringField("table", rows.get(0).table().name());
            fields(rows.get(0));
        }
        if (breakdown != null) {
            json.writeFieldName("breakdown");
            breakdown(breakdown);
        }
        json.writeArrayFieldStart("related");
        for (ResultRow row : rows.stream().skip(1).toList()) {
            json.writeStartObject();
            json.writeStringField("table", row.table().name());
            fields(row);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void breakdown(Breakdown breakdown) throws IOException {
        json.writeStartObject();
        json.writeStringField("figure", Codes.of(breakdown.figure()));
        number("value", breakdown.value());
        json.writeArrayFieldStart("components");
        for (Breakdown component : breakdown.components()) {
            breakdown(component);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("largest_rows");
        for (Breakdown.Share share : breakdown.largestRows()) {
            json.writeStartObject();
            json.writeStringField("table", share.table());
            json.writeStringField("id", share.id());
            number(share.column(), share.amount());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    /** A problem document of RFC 9457. */
    public void refusal(int status, String title, List<Problem> problems) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", "about:blank");
        json.writeStringField("title", title);
        json.writeNumberField("status", status);
        json.writeStringField(
                "detail", problems.isEmpty() ? title : problems.get(0).toString());
        problems(problems);
        json.writeEndObject();
    }

    private void heading(Outcome outcome) throws IOException {
        json.writeStringField("as_of", outcome.asOf().toString());
        json.writeObjectFieldStart("pack");
        json.writeStringField("name", outcome.pack());
        json.writeStringField("version", outcome.packVersion());
        json.writeEndObject();
        json.writeStringField("currency", outcome.currency());
    }

    private void summary(Outcome outcome) throws IOException {
        json.writeObjectFieldStart("summary");
        for (Figure figure : outcome.summary().figures()) {
            number(Codes.of(figure), outcome.summary().get(figure));
        }
        json.writeBooleanField("complete", outcome.isComplete());
        count(outcome.total());
        json.writeArrayFieldStart("by_table");
        for (Outcome.Count count : outcome.counts()) {
            json.writeStartObject();
            json.writeStringField("table", count.table());
            count(count);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("by_class");
        for (Summary.ClassLine line : outcome.summary().byClass()) {
            json.writeStartObject();
            json.writeStringField("exposure_class", line.exposureClass());
            json.writeStringField("approach", line.approach());
            json.writeNumberField("rows", line.rows());
            number("ead", line.ead());
            number("rwa", line.rwa());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void count(Outcome.Count count) throws IOException {
        json.writeNumberField("rows_read", count.read());
        json.writeNumberField("rows_calculated", count.calculated());
        json.writeNumberField("rows_rejected", count.rejected());
    }

    private void fields(ResultRow row) throws IOException {
        for (int i = 0; i < row.values().size(); i++) {
            if (!(row.values().get(i) instanceof Value.Blank)) {
                json.writeFieldName(row.table().fields().get(i).name());
                value(row.values().get(i));
            }
        }
        strings("rules", row.ruleIds());
        if (row.trail().isTraced()) {
            json.writeArrayFieldStart("trace");
            for (Step step : row.trail().steps()) {
                step(step);
            }
            json.writeEndArray();
        }
    }

    private void step(Step step) throws IOException {
        json.writeStartObject();
        json.writeStringField("rule", step.rule().id());
        json.writeObjectFieldStart("source");
        json.writeStringField("file", step.rule().file());
        json.writeNumberField("row", step.rule().line());
        json.writeEndObject();
        json.writeStringField("citation", step.rule().citation());
        if (step.subject() != null) {
            json.writeStringField("subject", step.subject());
        }
        json.writeFieldName("inputs");
        values(step.inputs());
        json.writeFieldName("outputs");
        values(step.outputs());
        if (!step.assumed().isEmpty()) {
            strings("assumed", step.assumed());
        }
        json.writeStringField("text", step.text());
        json.writeEndObject();
    }

    private void problems(Iterable<Problem> problems) throws IOException {
        json.writeArrayFieldStart("problems");
        for (Problem problem : problems) {
            problem(problem);
        }
        json.writeEndArray();
    }

    public void problem(Problem problem) throws IOException {
        json.writeStartObject();
        json.writeStringField("severity", Codes.of(problem.severity()));
        json.writeStringField("table", problem.table());
        json.writeObjectField("row", problem.row());
        json.writeStringField("column", problem.column());
        json.writeStringField("message", problem.message());
        json.writeObjectField("line", problem.line());
        json.writeStringField("id", problem.id());
        json.writeEndObject();
    }

    private void strings(String name, List<String> strings) throws IOException {
        json.writeFieldName(name);
        json.writeArray(strings.toArray(String[]::new), 0, strings.size());
    }

    private void values(Map<String, Value> values) throws IOException {
        json.writeStartObject();
        for (Map.Entry<String, Value> entry : values.entrySet()) {
            json.writeFieldName(entry.getKey());
            value(entry.getValue());
        }
        json.writeEndObject();
    }

    private void value(Value value) throws IOException {
        if (value instanceof Value.Quantity quantity) {
            json.writeNumber(Numbers.plain(quantity.number()));
        } else if (value instanceof Value.Text text) {
            json.writeString(text.text());
        } else if (value instanceof Value.Flag flag) {
            json.writeBoolean(flag.flag());
        } else if (value instanceof Value.Parts parts) {
            json.writeStartArray();
            for (Part part : parts.parts()) {
                json.writeStartObject();
                number("amount", part.amount());
                number("weight", part.weight());
                number("rwa", part.rwa());
                json.writeStringField("cause", part.cause());
                json.writeEndObject();
            }
            json.writeEndArray();
        } else {
            json.writeNull();
        }
    }

    private void number(String name, double number) throws IOException {
        json.writeFieldName(name);
        value(Value.of(number, Unit.NUMBER));
    }

    @Override
    public void close() throws IOException {
        json.close();
    }
}
