package basilisk.service;

import static org.assertj.core.api.Assertions.assertThat;

import basilisk.access.Caller;
import basilisk.access.Role;
import basilisk.book.read.BookFiles;
import basilisk.book.read.Notation;
import basilisk.book.write.BookJson;
import basilisk.rulepack.RuleFiles;
import basilisk.store.Calculations;
import basilisk.store.Job;
import basilisk.store.Json;
import basilisk.store.Location;
import basilisk.store.Stored;
import basilisk.store.Verifier;
import basilisk.store.Window;
import basilisk.testing.Await;
import basilisk.testing.Books;
import basilisk.testing.Dbms;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.IntStream;

/** One caller at a backend. Tests share a backend for each database, and see only their own calculations. */
record Desk(Backend backend, Caller caller) {
    static final Path BANK = Path.of("examples/bank");
    static final Map<String, String> YEAR_END = Map.of("as_of", "2026-12-31");

    private static final Map<Dbms, Backend> SHARED = new EnumMap<>(Dbms.class);

    static synchronized Desk at(Dbms dbms) throws IOException {
        if (!SHARED.containsKey(dbms)) {
            SHARED.put(dbms, start(dbms.create(Files.createTempDirectory(Path.of("target"), "record")), Books.RULES));
        }
        return at(SHARED.get(dbms));
    }

    static Desk at(Backend backend) {
        return new Desk(backend, new Caller("desk-" + UUID.randomUUID(), Set.of(Role.CALCULATE)));
    }

    static Backend start(Location location, Path rules) {
        return Backend.open(location, Books.CACHE, Limits.standard()).start(RuleFiles.read(rules));
    }

    /** Loans of 1,000 to banks rated A, which weigh 30% (SA 18). */
    static Books loans(int count) {
        Books book = Books.book();
        IntStream.range(0, count).forEach(i -> book.row("exposures", "counterparty_type=bank rating=A drawn=1000"));
        return book;
    }

    /** The example bank as one JSON book. */
    static ObjectNode bank() throws IOException {
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        BookJson.write(new BookFiles(null, Notation.DETECT).read(BANK).book(), json);
        return ((ObjectNode) Json.MAPPER.readTree(json.toByteArray())).put("as_of", "2026-12-31");
    }

    static byte[] bytes(Object text) {
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    static String text(Answer answer) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        answer.write(out);
        return out.toString(StandardCharsets.UTF_8);
    }

    static double figure(Answer answer, String name) {
        return answer.head().required("summary").required(name).doubleValue();
    }

    static Upload upload(String map, Map<String, String> settings, List<Path> paths) {
        SortedMap<String, Path> files = new TreeMap<>();
        paths.forEach(path -> Upload.add(files, path.getFileName().toString(), path));
        return new Upload(files, map, Notation.DETECT, settings, Map.of());
    }

    Location location() {
        return backend.database().location();
    }

    Answer post(JsonNode book) throws IOException {
        return post(book, null);
    }

    Answer post(JsonNode book, String key) throws IOException {
        return backend.calculator().calculate(caller, bytes(book), key, false);
    }

    Answer check(Answer base, Object rows, String key) throws IOException {
        return backend.calculator().check(caller, base.stored().id(), bytes(rows), key);
    }

    Answer open(String id) {
        return backend.archive().open(caller, id);
    }

    Replay replay(Answer answer) {
        return backend.auditing().replay(open(answer.stored().id()));
    }

    List<String> search(Window window, LocalDate asOf, String row, Boolean checks) {
        return backend.archive().search(caller, new Calculations.Search(window, asOf, null, row, checks)).stream()
                .map(Stored::id)
                .toList();
    }

    /** The ids of the caller's calculations, newest first. */
    List<String> all() {
        return search(Window.latest(1000), null, null, null);
    }

    Job submit(Path file, String key) {
        return backend.jobs().submit(caller, upload(null, YEAR_END, List.of(file)), key);
    }

    Job now(Job job) {
        return backend.jobs().open(caller, job.id());
    }

    Job ended(Job job) throws Exception {
        Await.until("the job is over", () -> now(job).state().isOver());
        return now(job);
    }

    Answer done(Job job) throws Exception {
        Job ended = ended(job);
        assertThat(ended.state()).as("%s", ended.problems()).isEqualTo(Job.State.DONE);
        return open(job.id());
    }

    void assertIntact() {
        assertThat(Verifier.verify(backend.database(), null).fault()).isNull();
    }
}
