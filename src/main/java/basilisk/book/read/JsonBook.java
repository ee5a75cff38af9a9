package basilisk.book.read;

import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.book.Row;
import basilisk.book.Table;
import basilisk.book.schema.Schema;
import basilisk.value.Codes;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.io.Reader;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a book that is a JSON object, with one array of rows per table. */
public final class JsonBook {
    private static final int MAX_DEPTH = 32;

    private final JsonParser json;
    private final Notation notation;
    private final BookBuilder book;
    private final FireBook fire;
    private final Map<String, String> settings = new LinkedHashMap<>();
    private final Map<String, String> options = new LinkedHashMap<>();

    private JsonBook(JsonParser json, Notation notation, BookBuilder book, FireBook fire) {
        this.book = book;
        this.fire = fire;
        this.json = json;
        this.notation = notation;
    }

    /** Throws {@link JsonProcessingException} for what is not a JSON object, and {@link Refusal} for what is no book. */
    public static Submission read(Reader text, Notation notation) throws IOException {
        return read(text, notation, ReadLimits.NONE);
    }

    /** As {@link #read(Reader, Notation)}, and throws {@link Refusal} as soon as a limit is passed. */
    public static Submission read(Reader text, Notation notation, ReadLimits limits) throws IOException {
        BookBuilder book = new BookBuilder(new Allowance(limits));
        FireBook fire = new FireBook(book);
        JsonBook document = readInto(text, notation, book, fire);
        return fire.submission(document.settings, document.options);
    }

    Map<String, String> settings() {
        return settings;
    }

    Map<String, String> options() {
        return options;
    }

    /** Adds one document's tables and FIRE records to a book. */
    static JsonBook readInto(Reader text, Notation notation, BookBuilder book, FireBook fire) throws IOException {
        Allowance allowance = book.allowance();
        // A factory remembers the keys that it has met, so books do not share one.
        JsonFactory factory = JsonFactory.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxStringLength(allowance.lineLength())
                        .build())
                .build();
        try (JsonParser json = factory.createParser(text)) {
            return new JsonBook(json, notation, book, fire).read();
        } catch (StreamConstraintsException e) {
            if (String.valueOf(e.getMessage()).startsWith("String value")) {
                throw allowance.lineTooLong("The JSON");
            }
            throw e;
        }
    }

    private @Nullable JsonToken next() throws IOException {
        JsonToken token = json.nextToken();
        JsonStreamContext within = json.getParsingContext();
        if (within.getNestingDepth() > MAX_DEPTH) {
            throw Refusal.pastLimit("The JSON is nested more than " + MAX_DEPTH
                    + " levels deep, which is the limit. Give each table as an array of flat rows.");
        }
        if (token == JsonToken.FIELD_NAME) {
            book.allowance().checkNames("An object in the JSON", within.getEntryCount());
        }
        return token;
    }

    /** Passes over the current list or object, within the limits. */
    private void skip() throws IOException {
        if (json.currentToken().isStructStart()) {
            int depth = json.getParsingContext().getNestingDepth();
            while (json.getParsingContext().getNestingDepth() >= depth) {
                next();
            }
        }
    }

    /** Why the text is not JSON, and where. */
    public static String describe(JsonProcessingException e) {
        String place = e.getLocation() == null
                ? ""
                : " at line " + e.getLocation().getLineNr() + ", column "
                        + e.getLocation().getColumnNr();
        String reason = String.valueOf(e.getOriginalMessage())
                .replaceFirst("(?s)( \\(start marker| \\(for |: enable `|, from `).*", "");
        return "The JSON is malformed" + place + ": " + reason + ".";
    }

    private JsonBook read() throws IOException {
        if (next() != JsonToken.START_OBJECT) {
            throw new JsonParseException(json, "a book is an object with one array of rows per table");
        }
        while (next() == JsonToken.FIELD_NAME) {
            String name = json.currentName();
            String key = Codes.normalise(name);
            if (next() == JsonToken.VALUE_NULL) {
                continue;
            }
            if (Submission.SETTINGS.contains(key)) {
                readScalar(null, key, settings);
            } else if (key.equals("options")) {
                readOptions();
            } else if (!fire.takes(key, json, this::next)) {
                readTable(name);
            }
        }
        if (next() != null) {
            throw new JsonParseException(json, "there is more text after the book's closing brace");
        }
        return this;
    }

    private void readScalar(@Nullable String table, String name, Map<String, String> into) throws IOException {
        if (json.currentToken().isStructStart()) {
            refuse(table, name, "Give it a single value, not a list or an object.");
        } else if (json.currentToken() != JsonToken.VALUE_NULL) {
            into.put(name, json.getText());
        }
    }

    private void readOptions() throws IOException {
        if (json.currentToken() != JsonToken.START_OBJECT) {
            refuse("options", null, "Give the options as an object of names and values.");
            return;
        }
        while (next() == JsonToken.FIELD_NAME) {
            String name = json.currentName();
            next();
            readScalar("options", name, options);
        }
    }

    private void readTable(String name) throws IOException {
        Table table = Schema.find(name);
        if (table == null) {
            book.refuseUnknownTable(name, "Rename or remove it.");
            skip();
            return;
        }
        TableFiller filler = new TableFiller(table, notation, book.allowance());
        if (table.hasOneRow() && json.currentToken() == JsonToken.START_OBJECT) {
            readRow(filler);
        } else if (json.currentToken() == JsonToken.START_ARRAY) {
            while (next() != JsonToken.END_ARRAY) {
                readRow(filler);
            }
        } else {
            refuse(name, null, "Give the table as an array of rows.");
        }
        filler.finish(true, book);
    }

    private void readRow(TableFiller table) throws IOException {
        Row row = table.append(0);
        if (json.currentToken() != JsonToken.START_OBJECT) {
            table.reject(row, "Give the row as an object of column names and values.");
            skip();
            return;
        }
        Set<ColumnFiller<?>> seen = new HashSet<>();
        while (next() == JsonToken.FIELD_NAME) {
            ColumnFiller<?> filler = table.filler(json.currentName()).orElse(null);
            JsonToken token = next();
            if (filler == null || token == JsonToken.VALUE_NULL) {
                skip();
            } else if (json.currentToken().isStructStart() || !seen.add(filler)) {
                filler.refuse(row, "Give the column a single value. Several ratings are one text, separated by |.");
                skip();
            } else if (token == JsonToken.VALUE_STRING) {
                filler.fill(row, json.getText());
            } else {
                filler.store(row, json.getText());
            }
        }
    }

    private void refuse(@Nullable String table, @Nullable String column, String message) throws IOException {
        book.refuse(Problem.error(table, column, message));
        skip();
    }
}
