package basilisk.web;

import basilisk.calculation.Breakdowns;
import basilisk.result.Figure;
import basilisk.result.Summary;
import basilisk.service.Answer;
import basilisk.service.Attribution;
import basilisk.service.Backend;
import basilisk.service.FloorPath;
import basilisk.service.ResultColumns;
import basilisk.service.TableSize;
import basilisk.store.Json;
import basilisk.value.Codes;
import basilisk.value.Numbers;
import basilisk.value.Unit;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The parts of a calculation's overview. */
public record Dashboard(
        List<Headline> headlines,
        List<Gauge> ratios,
        List<Bar> byRisk,
        List<Bar> byClass,
        List<Bar> floor,
        Listing changes,
        Listing margin,
        Listing calls,
        Listing findings) {
    private static final int SHOWN = 6;
    private static final List<Figure> RISKS = Stream.concat(
                    Breakdowns.componentsOf(Figure.PRE_FLOOR_RWA).stream(), Stream.of(Figure.FLOOR_ADJUSTMENT))
            .toList();
    private static final List<Figure> MARGINS =
            List.of(Figure.IM_COLLECT, Figure.IM_POST, Figure.MARGIN_CALL, Figure.MARGIN_TO_POST);
    /** What a person looks at first when something changes. */
    static final List<Figure> MAIN = List.of(
            Figure.CREDIT_EAD,
            Figure.CREDIT_RWA,
            Figure.CCR_EAD,
            Figure.CCR_RWA,
            Figure.CCP_RWA,
            Figure.CVA_CAPITAL,
            Figure.OPERATIONAL_RWA,
            Figure.SA_RWA,
            Figure.FLOOR_ADJUSTMENT,
            Figure.TOTAL_RWA,
            Figure.IM_COLLECT,
            Figure.IM_POST,
            Figure.CET1_RATIO,
            Figure.TIER1_RATIO,
            Figure.TOTAL_CAPITAL_RATIO,
            Figure.LEVERAGE_EXPOSURE,
            Figure.LEVERAGE_RATIO);

    /** A figure at the top. */
    public record Headline(String name, Cell value) {}

    /** A ratio against what is required. The last three place the marks, as percentages of the gauge. */
    public record Gauge(
            String name,
            Link link,
            String value,
            String style,
            String verdict,
            String required,
            String width,
            String minimum,
            String withBuffers) {}

    static Dashboard of(Backend backend, Answer answer) {
        String id = answer.stored().id();
        Summary summary = Attribution.summary(answer);
        Listing margin = Listing.of("Margin", ">Amount");
        MARGINS.stream()
                .filter(summary::has)
                .forEach(figure -> margin.add(Cell.of(label(figure)), value(id, summary, figure)));
        boolean whole = answer.stored().sealed().base() == null;
        return new Dashboard(
                Stream.of(
                                Figure.TOTAL_RWA,
                                Figure.CREDIT_EAD,
                                Figure.CCR_EAD,
                                Figure.CET1_CAPITAL,
                                Figure.LEVERAGE_EXPOSURE)
                        .filter(summary::has)
                        .map(figure -> new Headline(label(figure), value(id, summary, figure)))
                        .toList(),
                first(answer, "ratios").stream().map(ratio -> gauge(id, ratio)).toList(),
                Bar.chart(RISKS.stream()
                        .filter(figure -> summary.orZero(figure) != 0)
                        .map(figure -> new Bar.Datum(
                                Cell.of(label(figure)).to(Link.figure(id, Codes.of(figure))), summary.get(figure)))
                        .toList()),
                byClass(answer, whole),
                Bar.chart(FloorPath.of(backend.archive(), answer).stream()
                        .map(year -> new Bar.Datum(
                                Cell.of(year.year() + " · " + Unit.RATIO.show(year.rate())),
                                year.preFloorRwa(),
                                year.totalRwa() - year.preFloorRwa(),
                                year.rate() * summary.get(Figure.SA_RWA)))
                        .toList()),
                changes(answer),
                margin,
                calls(backend, answer),
                findings(answer));
    }

    static String label(Figure figure) {
        return Words.label(Codes.of(figure));
    }

    static Cell value(String calculation, Summary summary, Figure figure) {
        return Cell.of(summary.get(figure), figure.unit()).to(Link.figure(calculation, Codes.of(figure)));
    }

    private static Optional<TableSize> table(Answer answer, String name) {
        return answer.tables().stream()
                .filter(table -> table.name().equals(name))
                .findFirst();
    }

    private static List<JsonNode> first(Answer answer, String name) {
        return table(answer, name).stream()
                .flatMap(table -> answer.rows(table, 0, SHOWN).stream())
                .map(Json::tree)
                .toList();
    }

    private static Gauge gauge(String id, JsonNode ratio) {
        double value = ratio.path("value").asDouble();
        double minimum = ratio.path("minimum").asDouble();
        double withBuffers = ratio.path("with_buffers").asDouble(minimum);
        double headroom = ratio.path("headroom").asDouble();
        double overMinimum = ratio.path("headroom_over_minimum").asDouble();
        double scale = Math.max(value, withBuffers) * 1.1;
        java.util.function.DoubleFunction<String> place =
                mark -> String.format(Locale.ROOT, "%.1f%%", Math.max(mark, 0) * 100 / scale);
        String verdict = overMinimum < 0
                ? "Below the minimum by " + Words.number(-overMinimum, Unit.AMOUNT)
                : headroom < 0
                        ? "Short of the buffers by " + Words.number(-headroom, Unit.AMOUNT)
                        : "Headroom " + Words.number(headroom, Unit.AMOUNT);
        return new Gauge(
                Words.label(ratio.path("ratio").asText()),
                Link.figure(id, ratio.path("ratio").asText()),
                Words.number(value, Unit.RATIO),
                overMinimum < 0 ? "bad" : headroom < 0 ? "doubt" : "good",
                verdict,
                "Minimum " + Unit.RATIO.show(minimum)
                        + (withBuffers == minimum ? "" : ", with buffers " + Unit.RATIO.show(withBuffers)),
                place.apply(value),
                place.apply(minimum),
                place.apply(withBuffers));
    }

    private static List<Bar> byClass(Answer answer, boolean linked) {
        Map<String, Double> classes = new HashMap<>();
        answer.head()
                .at("/summary/by_class")
                .forEach(line -> classes.merge(
                        line.path("exposure_class").asText(), line.path("rwa").asDouble(), Double::sum));
        Link rows = Link.table(answer.stored().id(), "exposures").with("sort", "-rwa");
        return Bar.chart(classes.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .map(line -> new Bar.Datum(
                        Cell.of(Words.label(line.getKey()))
                                .to(linked ? rows.with("is", "exposure_class:" + line.getKey()) : null),
                        line.getValue()))
                .toList());
    }

    /** Of a pre-deal check; empty for a book. */
    static Listing changes(Answer answer) {
        Listing changes = Listing.of("Figure", ">Before", ">After", ">Change");
        JsonNode all = answer.head().path("changes");
        for (Figure figure : MAIN) {
            JsonNode move = all.path(Codes.of(figure));
            double change = move.path("change").asDouble(Numbers.UNKNOWN);
            if (move.isObject() && change != 0) {
                changes.add(
                        Cell.of(label(figure)).to(Link.figure(answer.stored().id(), Codes.of(figure))),
                        Cell.of(move.path("before").asDouble(Numbers.UNKNOWN), figure.unit()),
                        Cell.of(move.path("after").asDouble(Numbers.UNKNOWN), figure.unit()),
                        Cell.change(change, figure.unit()).as("strong"));
            }
        }
        return changes;
    }

    private static Listing calls(Backend backend, Answer answer) {
        Listing calls = Listing.of("Largest calls", ">They deliver");
        table(answer, "margin_sets")
                .map(table -> backend.browser().columns(answer, table))
                .ifPresent(sets -> IntStream.of(sets.select(
                                new ResultColumns.Filter(null, Map.of(), Map.of(), "margin_call", null),
                                "margin_call",
                                true))
                        .limit(SHOWN)
                        .filter(row -> sets.number("margin_call", row) > 0)
                        .forEach(row -> calls.add(
                                Cell.of(sets.text("netting_set_id", row)),
                                Cell.of(sets.number("margin_call", row), Unit.AMOUNT)
                                        .to(Link.row(answer.stored().id(), sets.text("netting_set_id", row))))));
        return calls;
    }

    private static Listing findings(Answer answer) {
        Optional<TableSize> table = table(answer, "margin_findings");
        Listing findings = new Listing(
                List.of(
                        Cell.of("Findings ("
                                        + Words.count(table.map(TableSize::rows).orElse(0)) + ")")
                                .to(Link.table(answer.stored().id(), "margin_findings")),
                        Cell.of("What")),
                new ArrayList<>());
        for (JsonNode finding : first(answer, "margin_findings")) {
            String id = finding.path("finding_id").asText();
            findings.add(
                    Cell.of(id).to(Link.row(answer.stored().id(), id)),
                    Cell.of(finding.path("message").asText()).as("wrap"));
        }
        return findings;
    }
}
