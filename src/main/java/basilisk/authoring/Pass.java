package basilisk.authoring;

import basilisk.book.Book;
import basilisk.calculation.Calculation;
import basilisk.calculation.Focus;
import basilisk.calculation.Request;
import basilisk.fact.Progress;
import basilisk.result.Figure;
import basilisk.result.Outcome;
import basilisk.result.ResultRow;
import basilisk.rulepack.load.RulePack;
import basilisk.trace.Rule;
import basilisk.value.Codes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** One of the two calculations of an impact. It keeps the rules behind the totals and the margin groups. */
final class Pass {
    private final Map<String, MovedRows> tables;
    private final BiConsumer<MovedRows, ResultRow> compare;
    private final Map<String, List<Rule>> figures = new HashMap<>();
    private final Map<String, List<Rule>> groups = new HashMap<>();
    private final Map<String, String> groupOfSet = new HashMap<>();

    Pass(Map<String, MovedRows> tables, BiConsumer<MovedRows, ResultRow> compare) {
        this.tables = tables;
        this.compare = compare;
    }

    Outcome run(Book book, Request request, RulePack pack, String side, Progress progress) {
        return new Calculation(book, request.withoutTraces(), pack)
                .run(Focus.NO_TRACES, (step, done, total) -> progress.at(side + ": " + step, done, total), this::take);
    }

    private void take(ResultRow row) {
        switch (row.table().name()) {
            case "figures" -> figures.put(row.id(), List.copyOf(row.trail().rules()));
            case "margin_groups" -> groups.put(row.id(), List.copyOf(row.trail().rules()));
            case "margin_sets" -> groupOfSet.put(row.id(), row.get("group_id").show());
            default -> {}
        }
        MovedRows rows = tables.get(row.table().name());
        if (rows != null) {
            compare.accept(rows, row);
        }
    }

    List<Rule> ofFigure(Figure figure) {
        return figures.getOrDefault(Codes.of(figure), List.of());
    }

    /** A margin set rests on its group's calendar and threshold too. */
    List<Rule> withGroup(String table, String id, List<Rule> own) {
        return table.equals("margin_sets")
                ? Stream.concat(own.stream(), groups.getOrDefault(groupOfSet.get(id), List.of()).stream())
                        .distinct()
                        .toList()
                : own;
    }
}
