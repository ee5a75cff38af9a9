package basilisk.book.read;

import basilisk.book.Refusal;
import basilisk.value.Codes;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The records of one or more FIRE documents, by kind. They are held until all are in, since they name each other. */
final class FireRecords {
    /** Kinds that each file of a folder may repeat. */
    private static final String SHARED = "customer issuer guarantor agreement exchange_rate";

    private static final int MAX_POOL = 10_000;

    private final Map<String, List<FireRecord>> byKind = new LinkedHashMap<>();
    private final Map<String, Map<String, FireRecord>> byId = new HashMap<>();
    private final Map<String, String> pool = new HashMap<>();
    private final Allowance allowance;

    /** Steps through the JSON within its limits. */
    interface Tokens {
        @Nullable
        JsonToken next() throws IOException;
    }

    FireRecords(ReadLimits limits) {
        // Records are counted apart from the rows that they become.
        allowance = new Allowance(limits);
    }

    /** Reads the value of {@code data}, at whose first token the parser stands. */
    void read(JsonParser json, Tokens tokens) throws IOException {
        if (json.currentToken() != JsonToken.START_OBJECT) {
            throw new Refusal(
                    null, "data", "Give FIRE data as an object with a list for each kind, such as {\"loan\": [...]}.");
        }
        while (tokens.next() == JsonToken.FIELD_NAME) {
            String name = Codes.normalise(json.currentName());
            String kind = name.matches("\\w{1,40}") ? name : Codes.quote(name);
            JsonToken token = tokens.next();
            if (token == JsonToken.START_ARRAY) {
                while (tokens.next() != JsonToken.END_ARRAY) {
                    add(record(kind, json, tokens));
                }
            } else if (token != JsonToken.VALUE_NULL) {
                throw new Refusal(null, "data", "Give the FIRE records of " + kind + " as a list.");
            }
        }
    }

    private FireRecord record(String kind, JsonParser json, Tokens tokens) throws IOException {
        allowance.countRow();
        int number = of(kind).size() + 1;
        if (json.currentToken() != JsonToken.START_OBJECT) {
            throw new Refusal(
                    null, "data", "FIRE " + kind + " #" + number + " is no record. Give it as an object of fields.");
        }
        Map<String, String> fields = new LinkedHashMap<>();
        Map<String, List<String>> lists = new HashMap<>();
        while (tokens.next() == JsonToken.FIELD_NAME) {
            String name = json.currentName();
            tokens.next();
            if (json.currentToken().isStructStart()) {
                fields.put(name, "");
                lists.put(name, ids(json, tokens));
            } else if (json.currentToken() != JsonToken.VALUE_NULL
                    && !json.getText().isBlank()) {
                fields.put(name, pooled(json.getText().strip()));
            }
        }
        return new FireRecord(kind, number, fields, lists);
    }

    /** The values of a list, or the ids of its objects. */
    private static List<String> ids(JsonParser json, Tokens tokens) throws IOException {
        List<String> ids = new ArrayList<>();
        int depth = json.getParsingContext().getNestingDepth();
        while (json.getParsingContext().getNestingDepth() >= depth) {
            tokens.next();
            if (json.currentToken().isScalarValue()
                    && (json.getParsingContext().inArray() || "id".equals(json.currentName()))) {
                ids.add(json.getText().strip());
            }
        }
        return ids;
    }

    /** Dates and codes repeat on every record, so each is kept once. */
    private String pooled(String text) {
        if (pool.size() >= MAX_POOL) {
            pool.clear();
        }
        return pool.computeIfAbsent(text, same -> text);
    }

    private void add(FireRecord record) {
        FireRecord earlier =
                byId.computeIfAbsent(record.kind(), kind -> new HashMap<>()).putIfAbsent(record.id(), record);
        if (earlier != null) {
            if (FireRecord.isAmong(record.kind(), SHARED) && earlier.hasSameFields(record)) {
                return;
            }
            earlier.markRepeated();
            record.markRepeated();
        }
        byKind.computeIfAbsent(record.kind(), kind -> new ArrayList<>()).add(record);
    }

    List<FireRecord> of(String kind) {
        return byKind.getOrDefault(kind, List.of());
    }

    Stream<FireRecord> all() {
        return byKind.values().stream().flatMap(List::stream);
    }

    @Nullable
    FireRecord find(String kind, @Nullable String id) {
        return id == null ? null : byId.getOrDefault(kind, Map.of()).get(id);
    }

    /** The record of this kind that a field names. */
    FireRecord named(FireRecord from, String field, String kind) {
        return named(from, field, kind, from.need(field));
    }

    FireRecord named(FireRecord from, String field, String kind, String id) {
        FireRecord found = find(kind, id);
        if (found == null) {
            throw from.fault(field, "There is no " + kind + " " + Codes.quote(id) + ". Add it, or correct the id.");
        }
        found.check();
        return found;
    }
}
