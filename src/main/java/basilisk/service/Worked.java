package basilisk.service;

import basilisk.book.Book;
import basilisk.calculation.Calculation;
import basilisk.calculation.Focus;
import basilisk.calculation.PreDeal;
import basilisk.calculation.Request;
import basilisk.disclosure.Gatherer;
import basilisk.fact.Progress;
import basilisk.result.Movement;
import basilisk.result.Outcome;
import basilisk.result.ResultJson;
import basilisk.rulepack.load.RulePack;
import basilisk.store.Json;
import basilisk.store.Retry;
import basilisk.store.Sealed;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A calculation whose rows have gone into pages. A first answer and a replay are both made here.
 *
 * @param head the answer less its tables and problems
 */
record Worked(Outcome outcome, String head, List<TableSize> tables) {
    static Worked book(
            String id, Book book, Request request, RulePack pack, Pages pages, Progress progress, Gatherer gatherer) {
        Calculation calculation = new Calculation(book, request, pack);
        calculation.tables().forEach(pages::start);
        Outcome outcome = calculation
                .run(request.explain() ? Focus.ALL_TRACES : Focus.NO_TRACES, progress, pages, gatherer)
                .withId(id);
        return new Worked(outcome, ResultJson.text(json -> json.head(outcome)), pages.finish(outcome.problems()));
    }

    static Worked check(String id, String base, PreDeal check, Pages pages) {
        Outcome after = check.after().withId(id);
        // The figures share a few long traces, which would be most of the answer. They can be had later.
        check.rows().forEach(row -> pages.accept(row.table().name().equals("figures") ? row.withoutTrace() : row));
        // A full run follows a change such as a new rate, after which a figure may be there that was only withheld.
        List<Movement> movements = Movement.between(check.before().summary(), after.summary(), !check.full());
        return new Worked(
                after, ResultJson.text(json -> json.head(after, base, movements)), pages.finish(after.problems()));
    }

    Sealed sealed(String caller, @Nullable String base, String ruleSet, Input input, @Nullable Retry retry) {
        return new Sealed(
                outcome.id(),
                caller,
                base,
                outcome.asOf().toString(),
                outcome.pack(),
                outcome.packVersion(),
                ruleSet,
                Calculation.productVersion(),
                Json.write(input),
                head,
                Json.write(tables),
                retry);
    }
}
