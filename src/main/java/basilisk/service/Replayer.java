package basilisk.service;

import basilisk.book.read.Submission;
import basilisk.calculation.Calculation;
import basilisk.calculation.Request;
import basilisk.disclosure.Gatherer;
import basilisk.fact.Progress;
import basilisk.store.Json;
import basilisk.store.Piece;
import basilisk.store.Stored;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Replays one calculation, and compares it with the record a page at a time. */
final class Replayer implements Consumer<Piece> {
    private final Answer answer;
    private final Differences differences = new Differences();
    private final Map<String, Integer> storedPages;
    private final Map<String, Integer> comparedPages = new HashMap<>();
    /** Rows that wait for their like, in case one side has a row more and the pages no longer line up. */
    private final Map<Key, JsonNode> onlyStored = new LinkedHashMap<>();

    private final Map<Key, JsonNode> onlyReplayed = new LinkedHashMap<>();

    private record Key(String table, String row, int repeat) {}

    Replayer(Answer answer) {
        this.answer = answer;
        storedPages = answer.tables().stream().collect(Collectors.toMap(TableSize::name, TableSize::pages));
    }

    Replay replay(Archive archive, Headroom headroom) {
        Stored stored = answer.stored();
        String base = stored.sealed().base();
        Pages pages = new Pages(this);
        Worked worked = base != null
                ? Worked.check(
                        stored.id(),
                        base,
                        archive.loaded(archive.find(base))
                                .check(archive.submission(stored).book()),
                        pages)
                : headroom.forRows(answer.bookRows(), () -> {
                    Submission submission = archive.submission(stored);
                    return Worked.book(
                            stored.id(),
                            submission.book(),
                            Request.of(submission),
                            archive.pack(stored),
                            pages,
                            Progress.SILENT,
                            Gatherer.NONE);
                });
        differences.compare(null, null, "", answer.head(), Json.tree(worked.head()));
        storedPages.forEach((table, count) -> {
            for (int n = comparedPages.getOrDefault(table, 0); n < count; n++) {
                match(table, answer.page(table, n), List.of());
            }
        });
        JsonNode none = MissingNode.getInstance();
        onlyStored.forEach((key, row) -> differences.compare(key.table(), key.row(), "", row, none));
        onlyReplayed.forEach((key, row) -> differences.compare(key.table(), key.row(), "", none, row));
        return new Replay(
                stored.id(),
                differences.count() == 0,
                stored.sealed().product(),
                Calculation.productVersion(),
                differences.count(),
                differences.listed());
    }

    @Override
    public void accept(Piece page) {
        String table = page.name().substring(Pages.PREFIX.length());
        comparedPages.put(table, page.n() + 1);
        byte[] was = page.n() < storedPages.getOrDefault(table, 0)
                ? answer.pieces().get(page.name(), page.n())
                : new byte[0];
        byte[] is = page.content();
        if (!Arrays.equals(was, is)) {
            match(table, Answer.lines(was), Answer.lines(is));
        }
    }

    private void match(String table, List<String> stored, List<String> replayed) {
        stored.forEach(line -> hold(onlyStored, table, Json.tree(line)));
        replayed.forEach(line -> hold(onlyReplayed, table, Json.tree(line)));
        onlyStored.entrySet().removeIf(was -> {
            JsonNode is = onlyReplayed.remove(was.getKey());
            if (is != null) {
                differences.compare(was.getKey().table(), was.getKey().row(), "", was.getValue(), is);
            }
            return is != null;
        });
    }

    private static void hold(Map<Key, JsonNode> rows, String table, JsonNode row) {
        String id = table.equals(Pages.PROBLEMS)
                ? Stream.of("table", "row", "column")
                        .map(field -> row.path(field).asText(""))
                        .collect(Collectors.joining(" "))
                        .strip()
                : row.valueStream().findFirst().map(JsonNode::asText).orElse("");
        int repeat = 0;
        while (rows.putIfAbsent(new Key(table, id, repeat), row) != null) {
            repeat++;
        }
    }
}
