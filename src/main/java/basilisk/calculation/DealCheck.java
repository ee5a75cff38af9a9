package basilisk.calculation;

import basilisk.book.Book;
import basilisk.book.Problem;
import basilisk.book.Row;
import basilisk.book.Rows;
import basilisk.book.Table;
import basilisk.book.schema.Capital;
import basilisk.book.schema.Counterparties;
import basilisk.book.schema.Crif;
import basilisk.book.schema.Exposures;
import basilisk.credit.RetailIndex;
import basilisk.credit.Surroundings;
import basilisk.disclosure.Gatherer;
import basilisk.fact.Progress;
import basilisk.fact.Setting;
import basilisk.result.Outcome;
import basilisk.result.ResultRow;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One pre-deal check: the book's totals, less those of the part that a change reaches, plus those of that part changed. */
final class DealCheck {
    /** A part of more rows is worked out without traces, and only the rows that are shown go through again. */
    private static final int MOST_TRACED_AT_ONCE = 200;

    private final Baseline base;
    private final Posting posting;
    private final Book changes;
    private final Parties parties;

    DealCheck(Baseline base, Book changes) {
        this.base = base;
        this.changes = changes;
        posting = new Posting(base, changes);
        parties = new Parties(base.index, changes);
    }

    PreDeal run() {
        // An error that belongs to no row, or to the figures that the finish works out, is in no part's totals.
        boolean divisible = base.general.stream().noneMatch(Problem::isError)
                && base.whole.ledger.rejectedCount(Capital.TABLE) == 0;
        PreDeal deal = divisible && !posting.reachesEverything() ? inPart() : null;
        if (deal != null) {
            return deal;
        }
        // Each full run needs the memory of the whole book.
        synchronized (base) {
            return inFull();
        }
    }

    /** Null if the change turns out to reach everything. */
    private @Nullable PreDeal inPart() {
        Selection selection = new Selection(base.index, changes);
        selection.take(posting.replaced);
        for (Row party : changes.rows(Counterparties.TABLE)) {
            selection.take(parties.naming(party.getOr(Counterparties.ID, "")));
        }
        selection.close(true);
        BookPart before = base.part(selection);
        BookPart after = changed(selection, base.whole.setting);
        if (Surroundings.differInRejections(before.survey(), after.survey())) {
            posting.accept(after);
            return null;
        }
        BookWide was = base.whole.alone();
        BookWide is = new BookWide(
                Surroundings.amended(base.whole.survey(), before.survey(), after.survey()), was.modelled());
        if (!takeReaders(selection, was.surroundings(), is.surroundings())) {
            posting.accept(after);
            return null;
        }
        return selection.close(false)
                ? compare(base.part(selection), was, changed(selection, base.whole.setting), is)
                : compare(before, was, after, is);
    }

    /** Takes the rows whose rules may read a shared figure that has moved; false if that may be any row. */
    private boolean takeReaders(Selection selection, Surroundings was, Surroundings is) {
        List<RetailIndex.Borrower> near = base.retail.near(was.totals(), is.totals());
        if (near == null) {
            return false;
        }
        for (RetailIndex.Borrower borrower : near) {
            String group = borrower.group();
            selection.take(
                    group == null
                            ? List.of(base.index.book.rows(Exposures.TABLE).get(borrower.row()))
                            : parties.namingAnyOf(group));
        }
        is.changes().groups().forEach(group -> selection.take(parties.namingAnyOf(group)));
        is.changes().parties().forEach(party -> selection.take(parties.naming(party)));
        if (was.totals().programmeEquity() != is.totals().programmeEquity()
                || Double.compare(was.totals().totalCapital(), is.totals().totalCapital()) != 0) {
            selection.take(base.askers);
        }
        return true;
    }

    private @Nullable PreDeal compare(BookPart before, BookWide was, BookPart after, BookWide is) {
        int size = after.book.tables().stream().mapToInt(Rows::size).sum();
        boolean traced = size <= MOST_TRACED_AT_ONCE;
        Shown shown = new Shown(changes, after.book, base::gave);
        Totals totals = new Totals()
                .plus(base.totals)
                .minus(before.weigh(was, Focus.NO_TRACES, row -> {}, Gatherer.NONE))
                .plus(after.weigh(is, traced ? Focus.ALL_TRACES : Focus.FIGURES, shown, Gatherer.NONE));
        if (!before.modelled().equals(after.modelled())) {
            posting.accept(after);
            return null;
        }
        posting.attempt(after.book, () -> {
            after.finish(totals, !base.index.book.rows(Crif.TABLE).isEmpty(), Focus.FIGURES, shown);
            return totals;
        });
        List<Outcome.Count> counts = after.book.tables().stream()
                .map(Rows::table)
                .map(table -> new Outcome.Count(
                        table.name(),
                        base.index.book.rows(table).size()
                                - before.book.rows(table).size()
                                + after.book.rows(table).size(),
                        totals.rejected(table)))
                .toList();
        Outcome outcome = after.outcome(totals.summary, counts, posting.accept(after));
        return deal(outcome, traced ? shown.rows : traces(shown.rows, after.setting, is), shown, size, false);
    }

    private PreDeal inFull() {
        Book book = posting.over(table -> base.index.book.rows(table).stream().toList());
        BookPart after = posting.attempt(book, () -> BookPart.whole(book, base.request, base.pack, Progress.SILENT));
        Shown shown = new Shown(changes, book, base::gave);
        Outcome all = posting.attempt(book, () -> after.run(after.alone(), Focus.FIGURES, shown, Gatherer.NONE))
                .outcome();
        Outcome outcome = after.outcome(all.summary(), all.counts(), posting.accept(after));
        return deal(
                outcome,
                traces(shown.rows, after.setting, after.alone()),
                shown,
                all.total().read(),
                true);
    }

    private PreDeal deal(Outcome after, List<ResultRow> traced, Shown shown, int size, boolean full) {
        return new PreDeal(
                base.outcome,
                after,
                Stream.concat(traced.stream(), shown.totals.stream()).toList(),
                size,
                full);
    }

    /** Works out these results again with their traces. */
    private List<ResultRow> traces(List<ResultRow> untraced, Setting setting, BookWide wide) {
        Selection selection = new Selection(base.index, changes);
        Set<ResultKey> wanted = new HashSet<>();
        for (ResultRow row : untraced) {
            wanted.add(ResultKey.of(row));
            Table whole = ResultKey.OF_WHOLE_TABLES.get(row.table());
            if (whole == null) {
                selection.takeBehind(row.id());
            } else {
                selection.takeWhole(whole);
            }
        }
        // A set or a portfolio may have joined the group of a shown row only with its counterparty's new group.
        for (Row party : changes.rows(Counterparties.TABLE)) {
            selection.takeBehind(party.getOr(Counterparties.ID, ""));
        }
        selection.close(false);
        List<ResultRow> rows = new ArrayList<>();
        changed(selection, setting)
                .weigh(
                        wide,
                        Focus.ALL_TRACES,
                        row -> {
                            if (wanted.contains(ResultKey.of(row))) {
                                rows.add(row);
                            }
                        },
                        Gatherer.NONE);
        return rows;
    }

    private BookPart changed(Selection selection, Setting setting) {
        return BookPart.of(posting.over(selection::rows), setting, base.pack);
    }
}
