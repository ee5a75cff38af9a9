package basilisk.service;

import basilisk.access.Caller;
import basilisk.book.Book;
import basilisk.book.Refusal;
import basilisk.book.Rows;
import basilisk.book.read.Encodings;
import basilisk.book.read.JsonBook;
import basilisk.book.read.Notation;
import basilisk.book.read.ReadLimits;
import basilisk.book.read.Submission;
import basilisk.calculation.Request;
import basilisk.disclosure.Disclosure;
import basilisk.disclosure.Gatherer;
import basilisk.fact.Progress;
import basilisk.rulepack.Hash;
import basilisk.store.Calculations;
import basilisk.store.Deposit;
import basilisk.store.Job;
import basilisk.store.Json;
import basilisk.store.Piece;
import basilisk.store.Pieces;
import basilisk.store.Retry;
import basilisk.store.Sealed;
import basilisk.store.Stored;
import basilisk.value.Codes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Calculates books and pre-deal checks. Nothing is returned before it is in the record. */
public final class Calculator {
    /** Beyond this many rows the report is kept with the results, since it would be slow to make again. */
    private static final int REPORT_KEPT_FROM = 10_000;
    /** The heap that a byte of JSON may need, as a book and its results. */
    public static final int BYTES_PER_BYTE = 12;

    private final Calculations calculations;
    private final LiveRules rules;
    private final Archive archive;
    private final Limits limits;

    Calculator(Calculations calculations, LiveRules rules, Archive archive, Limits limits) {
        this.calculations = calculations;
        this.rules = rules;
        this.archive = archive;
        this.limits = limits;
    }

    /** Refuses a book with any invalid row. {@code key} is the caller's idempotency key. */
    public Answer calculate(Caller caller, byte[] body, @Nullable String key, boolean withReport) throws IOException {
        Retry retry = Retry.of(
                caller.name(),
                key,
                () -> new Hash().add(withReport ? "report" : "book").add(body));
        Optional<Stored> first = calculations.retried(retry);
        if (first.isPresent()) {
            return archive.answer(first.get());
        }
        Submission submission = read(body, limits.ofCall());
        Request request = Request.of(submission);
        if (withReport) {
            request = request.withoutTraces();
        }
        int rows = submission.book().tables().stream().mapToInt(Rows::size).sum();
        if (request.explain() && rows > Limits.TRACED_ROWS) {
            throw new Refusal(
                    null,
                    "explain",
                    "Traces are given for books of up to " + Limits.TRACED_ROWS
                            + " rows. Leave explain out, and ask for a row's trace afterwards.");
        }
        RuleSet set = rules.current();
        Deposit deposit = calculations.begin();
        Worked worked =
                work(deposit, submission.book(), request, set, Progress.SILENT, withReport || rows >= REPORT_KEPT_FROM);
        if (!worked.outcome().isComplete()) {
            throw new Refusal(worked.outcome().problems());
        }
        return seal(deposit, body, worked.sealed(caller.name(), null, set.hash(), Input.BODY.resolved(request), retry));
    }

    /** Calculates a small book and records nothing, so that the first caller does not wait for classes to load. */
    public void rehearse() {
        try (InputStream book = Objects.requireNonNull(Calculator.class.getResourceAsStream("rehearsal.json"))) {
            Submission submission = read(book.readAllBytes(), ReadLimits.NONE);
            RuleSet set = rules.current();
            for (Request request :
                    List.of(Request.of(submission), Request.of(submission).withoutTraces())) {
                Sealed unstored = work(calculations.begin(), submission.book(), request, set, Progress.SILENT, false)
                        .sealed("", null, set.hash(), Input.BODY.resolved(request), null);
                TableSize.of(new Stored(0, "", unstored));
            }
        } catch (Refusal unsuitedToTheseRules) {
            // A bank's own rules need not have the default pack. Its first call is then a little slower.
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What the posted rows would change in a stored calculation, on that calculation's date, options and rules. */
    public Answer check(Caller caller, String baseId, byte[] body, @Nullable String key) throws IOException {
        Retry retry = Retry.of(
                caller.name(), key, () -> new Hash().add("check").add(baseId).add(body));
        Optional<Stored> first = calculations.retried(retry);
        if (first.isPresent()) {
            return archive.answer(first.get());
        }
        Stored base = archive.find(baseId);
        if (base.sealed().base() != null) {
            throw new Refusal("That is a pre-deal check itself. Post all the rows against "
                    + base.sealed().base() + ".");
        }
        Submission changes = read(body, limits.ofCheck());
        Input settings = Input.of(base);
        requireSame(changes.settings(), settings.settings());
        requireSame(changes.options(), settings.options());
        Deposit deposit = calculations.begin();
        Pages pages = new Pages(deposit);
        Worked worked = Worked.check(deposit.id(), baseId, archive.check(base, changes.book()), pages);
        deposit.add(pages.indexOfCheck(changes.book()));
        return seal(
                deposit,
                body,
                worked.sealed(caller.name(), baseId, base.sealed().ruleSet(), Input.BODY, retry));
    }

    private static void requireSame(Map<String, String> given, Map<String, String> base) {
        given.forEach((name, value) -> {
            if (!name.equals("explain") && !value.strip().equalsIgnoreCase(base.get(Codes.normalise(name)))) {
                throw new Refusal(
                        null, name, "A check takes this from the calculation that it is made against. Leave it out.");
            }
        });
    }

    /** A job's book. As with {@code run}, rejected rows leave it incomplete and do not refuse it. */
    void calculate(Job job, Deposit deposit, Progress progress) {
        Input input = Json.read(job.input(), Input.class);
        Pieces pieces = calculations.pieces(job.id());
        progress.at("Reading the book", 0, 0);
        for (String name : input.pieces()) {
            Stream.iterate(0, n -> n + 1)
                    .map(n -> pieces.find(name, n))
                    .takeWhile(Optional::isPresent)
                    .forEach(piece -> deposit.include(piece.orElseThrow()));
        }
        Submission submission = input.read(pieces, limits.ofJob());
        progress.at("Checking the book", 0, 0);
        Request request = Request.of(submission);
        RuleSet set = rules.current();
        Worked worked = work(deposit, submission.book(), request, set, progress, true);
        deposit.seal(worked.sealed(job.caller(), null, set.hash(), input.resolved(request), null));
    }

    private static Worked work(
            Deposit deposit, Book book, Request request, RuleSet set, Progress progress, boolean withReport) {
        Pages pages = new Pages(deposit);
        Disclosure disclosure = withReport ? new Disclosure() : null;
        Worked worked = Worked.book(
                deposit.id(),
                book,
                request,
                set.packs().get(request.pack()),
                pages,
                progress,
                disclosure == null ? Gatherer.NONE : disclosure);
        progress.at("Storing the results", 0, 0);
        if (disclosure != null) {
            Reports.keep(disclosure.report(worked.outcome()), deposit);
        }
        deposit.add(pages.index(book));
        return worked;
    }

    private Answer seal(Deposit deposit, byte[] body, Sealed sealed) throws IOException {
        Piece.cut(Input.piece(Input.JSON), new ByteArrayInputStream(body), deposit);
        Stored stored = deposit.seal(sealed);
        return stored.id().equals(deposit.id()) ? new Answer(stored, deposit) : archive.answer(stored);
    }

    private static Submission read(byte[] body, ReadLimits limits) throws IOException {
        try (Reader text = Encodings.open(() -> new ByteArrayInputStream(body))) {
            return JsonBook.read(text, Notation.DETECT, limits);
        }
    }
}
