package basilisk.service;

import basilisk.access.Caller;
import basilisk.access.Role;
import basilisk.book.Book;
import basilisk.book.read.ReadLimits;
import basilisk.book.read.Submission;
import basilisk.calculation.LoadedBook;
import basilisk.calculation.PreDeal;
import basilisk.calculation.Request;
import basilisk.fact.Progress;
import basilisk.result.Figure;
import basilisk.result.Outcome;
import basilisk.result.ResultRow;
import basilisk.rulepack.load.RulePack;
import basilisk.store.Calculations;
import basilisk.store.Declined;
import basilisk.store.RowIndex;
import basilisk.store.Stored;
import basilisk.store.Window;
import basilisk.value.Codes;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** Opens stored calculations: their answers, their books, and the books loaded for checks and traces. */
public final class Archive {
    private final Calculations calculations;
    private final RuleSets rules;
    private final Headroom headroom;
    /** Apart, so that an auditor's look at many deals does not unload the book that deals are checked against. */
    private final Recent<LoadedBook> large = new Recent<>(2);

    private final Recent<LoadedBook> small = new Recent<>(16);

    Archive(Calculations calculations, RuleSets rules, Headroom headroom) {
        this.calculations = calculations;
        this.rules = rules;
        this.headroom = headroom;
    }

    /** The calculation, if it is the caller's own or the caller is an auditor. */
    public Answer open(Caller caller, String id) {
        Stored stored = find(id);
        if (!caller.mayRead(stored.sealed().caller())) {
            caller.require(Role.AUDIT);
        }
        return answer(stored);
    }

    /** The calculations that the caller may read, newest first. */
    public List<Stored> search(Caller caller, Calculations.Search search) {
        String wanted = search.window().caller();
        if (wanted != null && !caller.mayRead(wanted)) {
            caller.require(Role.AUDIT);
        }
        Window window =
                caller.has(Role.AUDIT) ? search.window() : search.window().of(caller.name());
        return calculations.search(
                new Calculations.Search(window, search.asOf(), search.pack(), search.row(), search.checks()));
    }

    Stored find(String id) {
        return calculations
                .find(id)
                .orElseThrow(() -> new Declined(
                        Declined.Reason.NOT_FOUND,
                        "There is no calculation " + Codes.quote(id) + ". If it is a job, wait until it is done."));
    }

    Answer answer(Stored stored) {
        return new Answer(stored, calculations.pieces(stored.id()));
    }

    /** The hash of its record in the chain. */
    public String hash(Stored stored) {
        return calculations.hash(stored);
    }

    /** What was sent: for a pre-deal check, the posted rows alone. */
    public Submission submission(Stored stored) {
        return Input.of(stored).read(calculations.pieces(stored.id()), ReadLimits.NONE);
    }

    public RulePack pack(Stored stored) {
        return rules.packOf(stored);
    }

    List<RowIndex.Place> places(Stored stored, String row) {
        return calculations.places(stored.id(), row);
    }

    /** The book with its totals in memory. The first call takes as long as the calculation did. */
    public LoadedBook loaded(Stored stored) {
        Answer answer = answer(stored);
        int rows = answer.bookRows();
        return (rows > Limits.CHANGED_ROWS ? large : small)
                .get(
                        stored.id(),
                        () -> headroom.forRows(rows, () -> {
                            Submission submission = submission(stored);
                            return LoadedBook.load(
                                    submission.book(), Request.of(submission), pack(stored), Progress.SILENT);
                        }));
    }

    /** The rows that were sent, kept in memory for the next look. */
    public Book book(Stored stored) {
        return stored.sealed().base() == null
                ? loaded(stored).book()
                : submission(stored).book();
    }

    /** The result rows with that id, worked out again with their traces. */
    List<ResultRow> traced(Stored stored, String id) {
        String base = stored.sealed().base();
        return base == null
                ? loaded(stored).explain(id)
                : loaded(find(base)).check(submission(stored).book()).rows().stream()
                        .filter(row -> row.id().equals(id))
                        .toList();
    }

    PreDeal check(Stored base, Book changes) {
        LoadedBook book = loaded(base);
        requireSameFigures(answer(base), book.outcome());
        return book.check(changes);
    }

    /** What is built on a calculation must not pass for it if this version of the product works it out otherwise. */
    static void requireSameFigures(Answer answer, Outcome again) {
        JsonNode stored = answer.head().path("summary");
        for (Figure figure : Figure.values()) {
            JsonNode was = stored.path(Codes.of(figure));
            if (was.isNumber() && was.doubleValue() != again.summary().get(figure)) {
                throw new Declined(
                        Declined.Reason.CONFLICT,
                        Codes.of(figure)
                                + " no longer comes out as it is stored. Replay the calculation to see why, or post the book again.");
            }
        }
    }
}
