package basilisk.http;

import basilisk.book.BadValue;
import basilisk.book.ColumnType;
import basilisk.book.Refusal;
import basilisk.book.Types;
import basilisk.store.Window;
import basilisk.value.Codes;
import io.vertx.ext.web.RoutingContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A request's query parameters. One that is unknown, repeated or unreadable is refused, never passed over. */
public final class Query {
    private final RoutingContext context;

    public Query(RoutingContext context, String... known) {
        this.context = context;
        for (String name : context.queryParams().names()) {
            if (!List.of(known).contains(name)) {
                throw new Refusal(
                        null,
                        name,
                        "There is no such parameter." + Codes.suggestion(name, List.of(known)) + " The parameters are: "
                                + String.join(", ", known) + ".");
            }
        }
    }

    public List<String> all(String name) {
        return context.queryParam(name);
    }

    public @Nullable String text(String name) {
        List<String> values = all(name);
        if (values.size() > 1) {
            throw new Refusal(null, name, "It is given twice. Keep one.");
        }
        return values.isEmpty() || values.get(0).isEmpty() ? null : values.get(0);
    }

    /** Each of these as it was typed; empty if it is absent. */
    public Map<String, String> texts(List<String> names) {
        Map<String, String> texts = new LinkedHashMap<>();
        names.forEach(name -> texts.put(name, Objects.toString(text(name), "")));
        return texts;
    }

    public String required(String name) {
        String text = text(name);
        if (text == null) {
            throw new Refusal(null, name, "The parameter is needed. Add it to the address.");
        }
        return text;
    }

    public <T> @Nullable T get(String name, ColumnType<T> type) {
        String text = text(name);
        try {
            return text == null ? null : type.parse(text);
        } catch (BadValue bad) {
            throw new Refusal(null, name, bad.reason());
        }
    }

    public int number(String name, int fallback, int least, int most) {
        String text = text(name);
        if (text != null
                && (!text.matches("\\d{1,10}") || Long.parseLong(text) < least || Long.parseLong(text) > most)) {
            throw new Refusal(null, name, "Give a whole number from " + least + " to " + most + ".");
        }
        return text == null ? fallback : Integer.parseInt(text);
    }

    /** From the parameters caller, from, to, before and limit. */
    public Window window() {
        String before = text("before");
        if (before != null && !before.matches("\\d{1,18}")) {
            throw new Refusal(null, "before", "Give the value of next from the previous page.");
        }
        return new Window(
                text("caller"),
                get("from", Types.DATE),
                get("to", Types.DATE),
                before == null ? null : Long.valueOf(before),
                number("limit", 50, 1, 1000));
    }
}
