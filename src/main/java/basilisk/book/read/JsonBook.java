package basilisk.book.read;

import basilisk.book.Problem;
import basilisk.book.Row;
import basilisk.book.Table;
import basilisk.book.schema.Schema;
import basilisk.value.Codes;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a book that is a JSON object, with one array of rows per table. */
public final class JsonBook {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private final JsonParser json;
    private final Notation notation;
    private final BookBuilder book = new BookBuilder();
    private final Map<String, String> settings = new LinkedHashMap<>();
    private final Map<String, String> options = new LinkedHashMap<>();

    private JsonBook(JsonParser json, Notation notation) {
        this.json = json;
        this.notation = notation;
    }

    /** Throws {@link JsonProcessingException} for what is not a JSON object, and {@link Refusal} for what is no book. */
    public static Submission read(Reader text, Notation notation) throws IOException {
        try (JsonParser json = FACTORY.createParser(text)) {
            return new JsonBook(json, notation).read();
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

    private Submission read() throws IOException {
        if (json.nextToken() != JsonToken.START_OBJECT) {
            throw new JsonParseException(json, "a book is an object with one array of rows per table");
        }
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String name = json.currentName();
            String key = Codes.normalise(name);
            if (json.nextToken() == JsonToken.VALUE_NULL) {
                continue;
            }
            if (Submission.SETTINGS.contains(key)) {
                readScalar(null, key, settings);
            } else if (key.equals("options")) {
                readOptions();
            } else {
                readTable(name);
            }
        }
        if (json.nextToken() != null) {
            throw new JsonParseException(json, "there is more text after the book's closing brace");
        }
        return new Submission(book.build(), settings, options);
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
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String name = json.currentName();
            json.nextToken();
            readScalar("options", name, options);
        }
    }

    private void readTable(String name) throws IOException {
        Table table = Schema.find(name);
        if (table == null) {
            book.refuseUnknownTable(name, "Rename or remove it.");
            json.skipChildren();
            return;
        }
        TableFiller filler = new TableFiller(table, notation);
        if (table.hasOneRow() && json.currentToken() == JsonToken.START_OBJECT) {
            readRow(filler);
        } else if (json.currentToken() == JsonToken.START_ARRAY) {
            while (json.nextToken() != JsonToken.END_ARRAY) {
                readRow(filler);
            }
        } else {
            refuse(name, null, "Give the table as an array of rows.");
        }
        filler.finish(true, book);
    }

    private void readRow(TableFiller table) throws IOException {
        Row row = table.rows().append(0);
        if (json.currentToken() != JsonToken.START_OBJECT) {
            table.reject(row, "Give the row as an object of column names and values.");
            json.skipChildren();
            return;
        }
        Set<ColumnFiller<?>> seen = new HashSet<>();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            ColumnFiller<?> filler = table.filler(json.currentName()).orElse(null);
            JsonToken token = json.nextToken();
            if (filler == null || token == JsonToken.VALUE_NULL) {
                json.skipChildren();
            } else if (token.isStructStart() || !seen.add(filler)) {
                filler.refuse(row, "Give the column a single value. Several ratings are one text, separated by |.");
                json.skipChildren();
            } else if (token == JsonToken.VALUE_STRING) {
                filler.fill(row, json.getText());
            } else {
                filler.store(row, json.getText());
            }
        }
    }

    private void refuse(@Nullable String table, @Nullable String column, String message) throws IOException {
        book.refuse(Problem.error(table, column, message));
        json.skipChildren();
    }
}
