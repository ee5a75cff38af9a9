package basilisk.web;

import basilisk.access.Role;
import basilisk.authoring.RuleDiff;
import basilisk.http.Needs;
import basilisk.http.Query;
import basilisk.service.Answer;
import basilisk.service.Attribution;
import basilisk.service.Backend;
import basilisk.service.ResultColumns;
import basilisk.value.Codes;
import basilisk.value.Numbers;
import basilisk.value.Unit;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What moved between two calculations. */
@Path("/compare")
public final class ComparePages {
    private static final int ROWS_SHOWN = 15;

    private final Backend backend;
    private final Viewer viewer;

    record Compare(
            List<Choice> firsts,
            List<Choice> seconds,
            @Nullable Moves moves) implements TemplateInstance {}

    /** The comparison. */
    public record Moves(Listing figures, List<String> gaps, Listing rows, List<RuleViews.Change> rules) {}

    private record Move(String table, String id, double before, double after) {
        double change() {
            return Numbers.orElse(after, 0) - Numbers.orElse(before, 0);
        }
    }

    ComparePages(Backend backend, Viewer viewer) {
        this.backend = backend;
        this.viewer = viewer;
    }

    @GET
    @Needs({Role.CALCULATE, Role.AUDIT})
    public Response compare() {
        Query query = viewer.query("first", "second");
        String first = query.text("first");
        String second = query.text("second");
        return Viewer.page(new Compare(
                Choice.books(backend, viewer.caller(), first),
                Choice.books(backend, viewer.caller(), second),
                first == null || second == null
                        ? null
                        : moves(
                                backend.archive().open(viewer.caller(), first),
                                backend.archive().open(viewer.caller(), second))));
    }

    private Moves moves(Answer first, Answer second) {
        Attribution attribution = Attribution.of(backend.archive(), backend.headroom(), first, second);
        Listing figures = Listing.of("Figure", ">First", ">Data", ">Rules and options", ">Date", ">Second", ">Change");
        for (Attribution.Split split : attribution.splits()) {
            Unit unit = split.figure().unit();
            String name = Codes.of(split.figure());
            if (Dashboard.MAIN.contains(split.figure())) {
                figures.add(
                        Cell.of(Words.label(name)),
                        Cell.of(split.before(), unit)
                                .to(
                                        Numbers.known(split.before())
                                                ? Link.figure(first.stored().id(), name)
                                                : null),
                        Cell.change(split.data(), unit),
                        Cell.change(split.rules(), unit),
                        Cell.change(split.date(), unit),
                        Cell.of(split.after(), unit)
                                .to(
                                        Numbers.known(split.after())
                                                ? Link.figure(second.stored().id(), name)
                                                : null),
                        Cell.change(split.after() - split.before(), unit).as("strong"));
            }
        }
        Listing rows = Listing.of("Table", "Row", ">RWA in the first", ">RWA in the second", ">Change");
        Stream.of("exposures", "netting_sets")
                .flatMap(table -> moved(table, rwa(first, table), rwa(second, table)))
                .sorted(Comparator.comparing((Move move) -> -Math.abs(move.change()))
                        .thenComparing(Move::id))
                .limit(ROWS_SHOWN)
                .forEach(move -> rows.add(
                        Cell.of(Words.label(move.table())),
                        Cell.of(move.id()),
                        Cell.of(move.before(), Unit.AMOUNT)
                                .to(
                                        Numbers.known(move.before())
                                                ? Link.row(first.stored().id(), move.id())
                                                : null),
                        Cell.of(move.after(), Unit.AMOUNT)
                                .to(
                                        Numbers.known(move.after())
                                                ? Link.row(second.stored().id(), move.id())
                                                : null),
                        Cell.change(move.change(), Unit.AMOUNT)));
        List<String> gaps = new ArrayList<>(attribution.gaps());
        if (Stream.of(first, second)
                .anyMatch(answer -> !answer.head().at("/summary/complete").asBoolean())) {
            gaps.add("Rows were rejected in one of the two. What is missing there counts as a change of data.");
        }
        return new Moves(
                figures,
                gaps,
                rows,
                RuleViews.changes(
                        RuleDiff.between(
                                backend.archive().pack(first.stored()).source(),
                                backend.archive().pack(second.stored()).source()),
                        path -> null));
    }

    private Map<String, Double> rwa(Answer answer, String name) {
        Map<String, Double> rwa = new HashMap<>();
        String id = RowPages.described(name).fields().get(0).name();
        answer.tables().stream().filter(table -> table.name().equals(name)).forEach(table -> {
            ResultColumns columns = backend.browser().columns(answer, table);
            IntStream.range(0, columns.size())
                    .forEach(row -> rwa.put(columns.text(id, row), columns.number("rwa", row)));
        });
        return rwa;
    }

    private static Stream<Move> moved(String table, Map<String, Double> before, Map<String, Double> after) {
        return Stream.concat(before.keySet().stream(), after.keySet().stream().filter(id -> !before.containsKey(id)))
                .map(id -> new Move(
                        table, id, before.getOrDefault(id, Numbers.UNKNOWN), after.getOrDefault(id, Numbers.UNKNOWN)))
                .filter(move -> move.change() != 0);
    }
}
