package basilisk.web;

import basilisk.book.Column;
import basilisk.book.Problem;
import basilisk.book.Table;
import basilisk.book.schema.Exposures;
import basilisk.book.schema.FxRates;
import basilisk.book.schema.NettingSets;
import basilisk.book.schema.Trades;
import basilisk.store.Json;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The form for one loan or trade, made from the descriptions of the columns, and the book that it comes to. */
record DealForm(boolean isTrade, Posted posted) {
    private static final List<String> LOAN = List.of(
            "exposure_id",
            "counterparty_id",
            "counterparty_type",
            "rating",
            "product",
            "drawn",
            "undrawn",
            "currency",
            "residual_maturity_years",
            "property_type",
            "property_value",
            "approach");
    private static final List<String> SET =
            List.of("netting_set_id", "counterparty_id", "counterparty_type", "rating", "cva_sector", "margined");
    private static final List<String> TRADE = List.of(
            "trade_id",
            "asset_class",
            "product",
            "direction",
            "notional",
            "mtm",
            "currency",
            "residual_maturity_years",
            "underlying");

    /** One column. {@code blank} says what leaving it empty means. */
    public record Field(
            String name,
            String label,
            String meaning,
            String value,
            String blank,
            boolean date,
            List<Choice> choices,
            String problem) {}

    /** The columns of one table: those that most deals need, and the rest. */
    public record Part(String title, List<Field> main, List<Field> more, boolean moreFilled) {}

    List<Part> parts(List<Problem> problems) {
        return isTrade
                ? List.of(
                        part("Trade", Trades.TABLE, TRADE, problems),
                        part("Netting set and counterparty", NettingSets.TABLE, SET, problems))
                : List.of(part("Loan", Exposures.TABLE, LOAN, problems));
    }

    private Part part(String title, Table table, List<String> main, List<Problem> problems) {
        List<Field> more = table.columns().stream()
                .filter(column ->
                        !main.contains(column.name()) && !column.name().equals("netting_set_id"))
                .map(column -> field(table, column, problems))
                .toList();
        return new Part(
                title,
                main.stream()
                        .map(name -> field(table, Objects.requireNonNull(table.column(name)), problems))
                        .toList(),
                more,
                more.stream()
                        .anyMatch(field ->
                                !field.value().isEmpty() || !field.problem().isEmpty()));
    }

    private Field field(Table table, Column<?> column, List<Problem> problems) {
        String name = table.name() + "." + column.name();
        String value = posted.text(name);
        List<String> choices = column.type().javaType() == Boolean.class
                ? List.of("yes", "no")
                : column.type().choices();
        return new Field(
                name,
                Words.label(column.name()),
                Words.prose(table.meaningOf(column)),
                value,
                column.equals(table.idColumn()) ? id(table) : column.fallbackText(),
                column.type().javaType() == LocalDate.class,
                Choice.of(choices, value),
                problems.stream()
                        .filter(problem -> table.name().equals(problem.table())
                                && column.name().equals(problem.column()))
                        .map(Problem::message)
                        .collect(Collectors.joining(" ")));
    }

    private String id(Table table) {
        return Objects.toString(
                posted.given(table.name() + "." + table.idColumn()),
                "new-" + (table.equals(NettingSets.TABLE) ? "set" : isTrade ? "trade" : "loan"));
    }

    /** The id of the row whose story answers the deal. */
    String resultId() {
        return id(isTrade ? NettingSets.TABLE : Exposures.TABLE);
    }

    /** Against a stored book, a netting set of which only the id is given is the book's own. */
    byte[] book(boolean alone) {
        ObjectNode book = Json.MAPPER.createObjectNode();
        if (alone) {
            Stream.of("as_of", "pack", "currency").forEach(setting -> book.put(setting, posted.given(setting)));
            book.put("explain", true);
        }
        if (isTrade) {
            book.putArray(Trades.TABLE.name()).add(row(Trades.TABLE).put("netting_set_id", resultId()));
            if (alone || row(NettingSets.TABLE).size() > 1) {
                book.putArray(NettingSets.TABLE.name()).add(row(NettingSets.TABLE));
            }
        } else {
            book.putArray(Exposures.TABLE.name()).add(row(Exposures.TABLE));
        }
        for (String rate : alone ? posted.text("rates").split("[;\\s]+", -1) : new String[0]) {
            String[] parts = rate.split("=", 2);
            if (!rate.isEmpty()) {
                book.withArray(FxRates.TABLE.name())
                        .addObject()
                        .put("currency", parts[0])
                        .put("rate", parts.length > 1 ? parts[1] : null);
            }
        }
        return Json.write(book).getBytes(StandardCharsets.UTF_8);
    }

    private ObjectNode row(Table table) {
        ObjectNode row = Json.MAPPER.createObjectNode().put(String.valueOf(table.idColumn()), id(table));
        table.columns()
                .forEach(column -> Optional.ofNullable(posted.given(table.name() + "." + column.name()))
                        .ifPresent(value -> row.put(column.name(), value)));
        return row;
    }
}
