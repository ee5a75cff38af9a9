package basilisk.service;

import basilisk.book.Refusal;
import basilisk.calculation.Calculation;
import basilisk.calculation.Focus;
import basilisk.calculation.Request;
import basilisk.fact.Progress;
import basilisk.result.Figure;
import basilisk.result.Outcome;
import basilisk.result.Summary;
import basilisk.rulepack.load.RulePack;
import basilisk.value.Codes;
import basilisk.value.Numbers;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * What moved between two calculations, in three steps: the second's book on the first's rules, options and date; then
 * its rules and options; then its date.
 *
 * @param gaps why some moves cannot be split
 */
public record Attribution(List<Split> splits, List<String> gaps) {
    /** One figure. A step is unknown where it cannot be told. */
    public record Split(Figure figure, double before, double data, double rules, double date, double after) {}

    public static Attribution of(Archive archive, Headroom headroom, Answer first, Answer second) {
        if (first.stored().sealed().base() != null || second.stored().sealed().base() != null) {
            throw new Refusal("A pre-deal check shows its own changes. Choose two calculations of books.");
        }
        Request was = request(first);
        Request is = request(second);
        if (!was.currency().equals(is.currency())) {
            throw new Refusal(
                    null,
                    "currency",
                    "One is in " + was.currency() + " and the other in " + is.currency()
                            + ". Choose two in one currency.");
        }
        boolean sameRules = first.stored()
                        .sealed()
                        .packVersion()
                        .equals(second.stored().sealed().packVersion())
                && was.options().equals(is.options());
        List<String> gaps = new ArrayList<>();
        Summary before = summary(first);
        Summary after = summary(second);
        Request earlier = new Request(was.asOf(), is.pack(), is.currency(), false, is.options());
        Summary beforeDate = was.asOf().equals(is.asOf())
                ? after
                : again(archive, headroom, second, earlier, archive.pack(second.stored()), "at the first's date", gaps);
        Summary beforeRules = sameRules
                ? beforeDate
                : again(
                        archive,
                        headroom,
                        second,
                        was,
                        archive.pack(first.stored()),
                        "on the first's rules and date",
                        gaps);
        return new Attribution(
                Stream.of(Figure.values())
                        .filter(figure -> before.has(figure) || after.has(figure))
                        .map(figure -> new Split(
                                figure,
                                before.get(figure),
                                beforeRules.get(figure) - before.get(figure),
                                beforeDate.get(figure) - beforeRules.get(figure),
                                after.get(figure) - beforeDate.get(figure),
                                after.get(figure)))
                        .toList(),
                gaps);
    }

    private static Request request(Answer answer) {
        return Input.of(answer.stored()).request().withoutTraces();
    }

    /** The stored figures. */
    public static Summary summary(Answer answer) {
        JsonNode stored = answer.head().path("summary");
        Summary summary = new Summary();
        Stream.of(Figure.values())
                .forEach(figure ->
                        summary.add(figure, stored.path(Codes.of(figure)).asDouble(Numbers.UNKNOWN)));
        return summary;
    }

    /** No figures at all if other rows are rejected, since their loss would pass for an effect of the rules or the date. */
    private static Summary again(
            Archive archive,
            Headroom headroom,
            Answer of,
            Request request,
            RulePack pack,
            String how,
            List<String> gaps) {
        String why;
        try {
            Outcome outcome = headroom.forRows(
                    of.bookRows(),
                    () -> new Calculation(archive.submission(of.stored()).book(), request, pack)
                            .run(Focus.NO_TRACES, Progress.SILENT, row -> {}));
            if (outcome.total().rejected()
                    == of.head().at("/summary/rows_rejected").asInt()) {
                return outcome.summary();
            }
            why = outcome.total().rejected() + " of its rows are rejected.";
        } catch (Refusal refusal) {
            why = refusal.problems().get(0).message();
        }
        gaps.add("The second book cannot be calculated alike " + how
                + ", so the steps on either side of that are blank. " + why);
        return new Summary();
    }
}
