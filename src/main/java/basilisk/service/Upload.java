package basilisk.service;

import basilisk.book.Book;
import basilisk.book.Refusal;
import basilisk.book.read.Notation;
import basilisk.book.read.Submission;
import basilisk.calculation.Packs;
import basilisk.calculation.Request;
import basilisk.rulepack.Hash;
import basilisk.store.Declined;
import basilisk.store.Json;
import basilisk.store.Piece;
import basilisk.value.Codes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A book that has arrived as files, for a job.
 *
 * @param files by the names that they were sent under, made safe
 * @param map a column map, as YAML
 */
public record Upload(
        SortedMap<String, Path> files,
        @Nullable String map,
        Notation notation,
        Map<String, String> settings,
        Map<String, String> options) {
    private static final int MAX_FILES = 100;

    /** Adds a file under a name that is safe in a folder, a zip and a command line. */
    public static void add(SortedMap<String, Path> files, String sentAs, Path file) {
        String name = sentAs.replaceFirst("(?s)^.*[/\\\\]", "")
                .replaceAll("[^A-Za-z0-9._ -]", "_")
                .replaceFirst("^[. -]", "_");
        if (name.isEmpty() || name.length() > 120) {
            throw new Refusal(null, "book", "A file needs a name of up to 120 characters, such as exposures.csv.");
        }
        if (files.put(name, file) != null) {
            throw new Refusal(null, "book", Codes.quote(name) + " is sent twice. Send each table once.");
        }
    }

    public static Declined tooLarge(long limit) {
        return new Declined(
                Declined.Reason.TOO_LARGE,
                "The book is larger than the limit of " + (limit >> 20) + " MB. Send it as a zip.");
    }

    /** Refuses at once what would fail without a look at the rows. */
    void check(Packs packs) {
        if (files.isEmpty() || files.size() > MAX_FILES) {
            throw new Refusal(
                    null, "book", "Send the book as one to " + MAX_FILES + " files, each in a part named book.");
        }
        for (String name : files.keySet()) {
            if (files.size() > 1 && !name.matches("(?i).*\\.([ct]sv|json)")) {
                throw new Refusal(
                        name, null, "Several files make a book only if all are CSV or FIRE JSON. Send this one alone.");
            }
        }
        Map<String, String> known = new HashMap<>(settings);
        if (files.keySet().stream().anyMatch(name -> name.matches("(?i).*\\.json"))) {
            known.putIfAbsent("as_of", LocalDate.EPOCH.toString());
        }
        Request request = Request.of(new Submission(new Book(List.of(), List.of()), known, options));
        if (settings.containsKey("pack")) {
            packs.get(request.pack());
        }
    }

    Input input() {
        Map<String, String> all = new HashMap<>(settings);
        // Any row's trace can be had once the job is done.
        all.put("explain", "false");
        return new Input(List.copyOf(files.keySet()), map != null, notation, all, options);
    }

    long bytes() {
        return files.values().stream().mapToLong(file -> file.toFile().length()).sum();
    }

    Hash fingerprint() {
        Hash hash = new Hash().add(Json.write(input()));
        cut(piece -> hash.add(piece.name()).add(piece.content()));
        return hash;
    }

    void cut(Consumer<Piece> pieces) {
        try {
            for (Map.Entry<String, Path> file : files.entrySet()) {
                try (InputStream in = Files.newInputStream(file.getValue())) {
                    Piece.cut(Input.piece(file.getKey()), in, pieces);
                }
            }
            if (map != null) {
                Piece.cut(Input.MAP, new ByteArrayInputStream(map.getBytes(StandardCharsets.UTF_8)), pieces);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
