package basilisk.coverage;

import basilisk.book.Problem;
import basilisk.trace.Rule;
import basilisk.value.Codes;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Objects;

/** The report for programs. */
public final class CoverageJson {
    private CoverageJson() {}

    public static String of(Coverage coverage, List<String> packs) {
        ObjectNode report = JsonNodeFactory.instance.objectNode();
        packs.forEach(report.putArray("packs")::add);
        ObjectNode counts = report.putObject("counts");
        for (Status status : Status.values()) {
            counts.put(Codes.of(status), coverage.with(status).size());
        }
        ArrayNode faults = report.putArray("faults");
        for (Problem fault : coverage.faults()) {
            faults.addObject()
                    .put("file", fault.table())
                    .put("row", fault.row())
                    .put("column", fault.column())
                    .put("message", fault.message());
        }
        ArrayNode paragraphs = report.putArray("paragraphs");
        coverage.entries().forEach(entry -> write(entry, paragraphs.addObject()));
        return report.toPrettyString();
    }

    private static void write(Entry entry, ObjectNode node) {
        node.put("paragraph", entry.paragraph().toString())
                .put("status", Codes.of(entry.status()))
                .put("same_as", Objects.toString(entry.sameAs(), null))
                .put("reason", entry.reason().isEmpty() ? null : entry.reason());
        entry.through().forEach(node.putArray("through")::add);
        ArrayNode rules = node.putArray("rules");
        for (Rule rule : entry.rules()) {
            rules.addObject().put("id", rule.id()).put("file", rule.file()).put("line", rule.line());
        }
    }
}
