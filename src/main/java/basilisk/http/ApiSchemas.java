package basilisk.http;

import basilisk.book.Column;
import basilisk.book.Table;
import basilisk.book.schema.OptionColumns;
import basilisk.calculation.Calculation;
import basilisk.calculation.Request;
import basilisk.result.Figure;
import basilisk.result.ResultTable;
import basilisk.value.Codes;
import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.text.CaseUtils;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;

/** The JSON schemas of books and answers, made from the descriptions of their tables. */
final class ApiSchemas {
    private ApiSchemas() {}

    static Map<String, Schema> all() {
        Map<String, Schema> schemas = new TreeMap<>();
        Schema book = of(SchemaType.OBJECT)
                .addRequired("as_of")
                .addProperty("as_of", text().format("date").description("The date of the calculation."))
                .addProperty("pack", text().defaultValue(Request.DEFAULT_PACK))
                .addProperty(
                        "currency",
                        text().defaultValue(Request.DEFAULT_CURRENCY).description("The reporting currency."))
                .addProperty("explain", of(SchemaType.BOOLEAN).description("Adds a trace to every result row."))
                .addProperty("options", ref("Options"));
        Schema deal = of(SchemaType.OBJECT).description("New rows, and rows that replace those with their ids.");
        for (Table table : basilisk.book.schema.Schema.TABLES) {
            schemas.put(name(table.name(), "Row"), input(table));
            deal.addProperty(table.name(), list(ref(name(table.name(), "Row"))));
            book.addProperty(table.name(), list(ref(name(table.name(), "Row"))));
        }
        Schema answer = of(SchemaType.OBJECT)
                .addProperty("id", text())
                .addProperty("as_of", text().format("date"))
                .addProperty("pack", object(SchemaType.STRING, "name", "version"))
                .addProperty("currency", text())
                .addProperty("options", ref("Options"))
                .addProperty("summary", ref("AnswerSummary"))
                .addProperty(
                        "base", text().description("Of a pre-deal check: the calculation that it was made against."))
                .addProperty(
                        "changes",
                        of(SchemaType.OBJECT)
                                .additionalPropertiesSchema(ref("Movement"))
                                .description("Of a pre-deal check: how each figure of the summary moves."))
                .addProperty("problems", list(ref("Problem")));
        for (ResultTable<?> table : Calculation.TABLES) {
            schemas.put(name(table.name(), "Result"), result(table));
            answer.addProperty(table.name(), list(ref(name(table.name(), "Result"))));
        }
        schemas.put("Book", book);
        schemas.put("Deal", deal);
        schemas.put("Answer", answer);
        schemas.put("AnswerSummary", summary());
        Schema movement = of(SchemaType.OBJECT);
        Stream.of("before", "after", "change").forEach(name -> movement.addProperty(name, figure()));
        schemas.put("Movement", movement);
        schemas.put(
                "TablePage",
                object(SchemaType.INTEGER, "total", "offset")
                        .addProperty("table", text())
                        .addProperty(
                                "next",
                                of(SchemaType.INTEGER)
                                        .addType(SchemaType.NULL)
                                        .description("The offset of the next page, or null at the end."))
                        .addProperty("rows", list(anyObject()).description("As the answer has them.")));
        Schema options = input(OptionColumns.TABLE);
        // An answer has null for an option that is blank and has no default.
        OptionColumns.TABLE.columns().stream()
                .filter(column -> column.fallback() == null)
                .map(column -> Objects.requireNonNull(options.getProperties().get(column.name())))
                .forEach(option -> option.addType(SchemaType.NULL));
        schemas.put("Options", options);
        schemas.put(
                "Step",
                object(SchemaType.STRING, "rule", "citation", "subject", "text")
                        .addProperty(
                                "source", object(SchemaType.STRING, "file").addProperty("row", of(SchemaType.INTEGER)))
                        .addProperty("inputs", of(SchemaType.OBJECT))
                        .addProperty("outputs", of(SchemaType.OBJECT))
                        .addProperty("assumed", list(text())));
        schemas.put(
                "Problem",
                object(SchemaType.STRING, "severity", "message")
                        .addProperty("table", text().addType(SchemaType.NULL))
                        .addProperty("column", text().addType(SchemaType.NULL))
                        .addProperty("id", text().addType(SchemaType.NULL))
                        .addProperty("row", of(SchemaType.INTEGER).addType(SchemaType.NULL))
                        .addProperty("line", of(SchemaType.INTEGER).addType(SchemaType.NULL)));
        schemas.put(
                "Refusal",
                object(SchemaType.STRING, "type", "title", "detail")
                        .addProperty("status", of(SchemaType.INTEGER))
                        .addProperty("problems", list(ref("Problem"))));
        return schemas;
    }

    private static Schema input(Table table) {
        Schema row = of(SchemaType.OBJECT).description(table.meaning());
        for (Column<?> column : table.columns()) {
            Class<?> type = column.type().javaType();
            Schema cell = of(
                    type == Double.class
                            ? SchemaType.NUMBER
                            : type == Boolean.class ? SchemaType.BOOLEAN : SchemaType.STRING);
            column.type().choices().forEach(cell::addEnumeration);
            String blank = column.fallback() == null ? "" : " Blank: " + column.fallbackText() + ".";
            row.addProperty(
                    column.name(),
                    cell.format(type == LocalDate.class ? "date" : null).description(table.meaningOf(column) + blank));
        }
        table.requiredColumns().forEach(column -> row.addRequired(column.name()));
        return row;
    }

    private static Schema result(ResultTable<?> table) {
        Schema row = of(SchemaType.OBJECT).description(table.meaning());
        for (ResultTable.Field field : table.fields()) {
            Schema cell = switch (field.kind()) {
                case TEXT -> text();
                case NUMBER -> of(SchemaType.NUMBER);
                case FLAG -> of(SchemaType.BOOLEAN);
                case PARTS ->
                    list(object(SchemaType.NUMBER, "amount", "weight", "rwa").addProperty("cause", text()));
            };
            row.addProperty(field.name(), cell.description(field.meaning()));
        }
        return row.addProperty("rules", list(text())).addProperty("trace", list(ref("Step")));
    }

    private static Schema summary() {
        String[] counts = {"rows_read", "rows_calculated", "rows_rejected"};
        Schema summary = object(SchemaType.INTEGER, counts)
                .addProperty("complete", of(SchemaType.BOOLEAN))
                .addProperty("by_table", list(object(SchemaType.INTEGER, counts).addProperty("table", text())))
                .addProperty(
                        "by_class",
                        list(object(SchemaType.NUMBER, "rows", "ead", "rwa")
                                .addProperty("exposure_class", text())
                                .addProperty("approach", text())));
        for (Figure figure : Figure.values()) {
            summary.addProperty(Codes.of(figure), figure().description(figure.meaning()));
        }
        return summary;
    }

    private static String name(String table, String suffix) {
        return CaseUtils.toCamelCase(table, true, '_') + suffix;
    }

    /** Null where it is unknown or does not apply. */
    private static Schema figure() {
        return of(SchemaType.NUMBER).addType(SchemaType.NULL);
    }

    static Schema anyObject() {
        return of(SchemaType.OBJECT)
                .additionalPropertiesSchema(OASFactory.createSchema().booleanSchema(true));
    }

    static Schema file() {
        return text().format("binary");
    }

    static Schema bookFiles() {
        return of(SchemaType.OBJECT)
                .addRequired("book")
                .addProperty(
                        "book", list(file()).description("One JSON, XLSX or zip file, or a CSV file for each table."))
                .addProperty("map", text().description("A column map, as YAML."));
    }

    static Schema ref(String name) {
        return OASFactory.createSchema().ref(name);
    }

    static Schema of(SchemaType type) {
        return OASFactory.createSchema().addType(type);
    }

    static Schema text() {
        return of(SchemaType.STRING);
    }

    static Schema list(Schema items) {
        return of(SchemaType.ARRAY).items(items);
    }

    private static Schema object(SchemaType type, String... properties) {
        Schema object = of(SchemaType.OBJECT);
        Stream.of(properties).forEach(property -> object.addProperty(property, of(type)));
        return object;
    }
}
