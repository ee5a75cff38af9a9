package basilisk.service;

import basilisk.access.Caller;
import basilisk.book.read.ColumnMap;
import basilisk.book.read.Mapping;
import basilisk.book.read.Notation;
import basilisk.book.read.Tape;
import basilisk.rulepack.Hash;
import basilisk.store.Declined;
import basilisk.store.Job;
import basilisk.store.Json;
import basilisk.store.Uploads;
import basilisk.value.Codes;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Holds a file with unknown columns until its sender has matched them, and remembers how. */
public final class WaitingUploads {
    private static final Duration LIFE = Duration.ofDays(1);

    private final Backend backend;
    private final Uploads uploads;

    /** What is known of a file that waits. */
    public record Waiting(
            String name,
            long bytes,
            Tape tape,
            Notation notation,
            Map<String, String> settings,
            Map<String, String> options) {}

    public WaitingUploads(Backend backend) {
        this.backend = backend;
        uploads = new Uploads(backend.database());
    }

    /** Returns the id under which it waits, or nothing if there is nothing to match. */
    public Optional<String> hold(Caller caller, Upload upload) throws IOException {
        upload.check(backend.rules().current().packs());
        uploads.expire(Instant.now().minus(LIFE));
        if (upload.files().size() > 1 || upload.map() != null) {
            return Optional.empty();
        }
        String name = upload.files().firstKey();
        Path file = upload.files().values().iterator().next();
        Optional<Tape> tape = Tape.of(name, file, backend.limits().ofCall());
        if (tape.isEmpty() || tape.get().readsAsItIs()) {
            return Optional.empty();
        }
        Waiting waiting =
                new Waiting(name, upload.bytes(), tape.get(), upload.notation(), upload.settings(), upload.options());
        try (InputStream in = Files.newInputStream(file)) {
            return Optional.of(uploads.add(caller.name(), Json.write(waiting), in));
        }
    }

    public Waiting open(Caller caller, String id) {
        uploads.expire(Instant.now().minus(LIFE));
        return Json.read(uploads.find(caller.name(), id).orElseThrow(WaitingUploads::gone), Waiting.class);
    }

    /** The mapping that was last used for these headings, in any order. */
    public Optional<Mapping> remembered(Tape tape) {
        return uploads.mapping(key(tape)).map(kept -> Json.read(kept, Mapping.class));
    }

    /** Refuses a mapping that {@code --map} would. */
    public static String checked(Mapping mapping) throws IOException {
        String yaml = mapping.yaml();
        try (Scratch scratch = new Scratch()) {
            ColumnMap.read(Files.writeString(scratch.path("map.yaml"), yaml));
        }
        return yaml;
    }

    public Job calculate(Caller caller, String id, Mapping mapping) throws IOException {
        Waiting waiting = open(caller, id);
        String yaml = checked(mapping);
        try (Scratch scratch = new Scratch()) {
            Path file = scratch.path("book");
            try (OutputStream out = Files.newOutputStream(file)) {
                uploads.copy(id, out);
            }
            if (Files.size(file) != waiting.bytes()) {
                throw gone();
            }
            Upload upload = new Upload(
                    new TreeMap<>(Map.of(waiting.name(), file)),
                    yaml,
                    waiting.notation(),
                    waiting.settings(),
                    waiting.options());
            Job job = backend.jobs().submit(caller, upload, null);
            uploads.keep(key(waiting.tape()), Json.write(mapping));
            uploads.remove(id);
            return job;
        }
    }

    private static String key(Tape tape) {
        Hash hash = new Hash();
        tape.fields().stream()
                .map(field -> Codes.normalise(field.heading()))
                .sorted()
                .forEach(hash::add);
        return hash.hex();
    }

    private static Declined gone() {
        return new Declined(
                Declined.Reason.NOT_FOUND,
                "The upload no longer waits: it was calculated, or has expired. Send the book again.");
    }
}
