package basilisk.book;

import basilisk.value.Codes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One of an enum's codes, in any case, with spaces or hyphens for underscores. */
public final class ChoiceType<E> implements ColumnType<E> {
    private final Class<E> type;
    private final Map<String, E> constants = new HashMap<>();

    public ChoiceType(Class<E> type) {
        this.type = type;
        E[] all = type.getEnumConstants();
        for (int i = 0; i < all.length; i++) {
            constants.put(Codes.normalise(choices().get(i)), all[i]);
        }
    }

    @Override
    public Class<E> javaType() {
        return type;
    }

    @Override
    public E parse(String text) throws BadValue {
        E constant = constants.get(text);
        if (constant == null) {
            constant = constants.get(Codes.normalise(text));
        }
        if (constant == null) {
            throw new BadValue(
                    text,
                    "is not a known value." + Codes.suggestion(text, choices()) + " Use one of: " + describe() + ".");
        }
        return constant;
    }

    @Override
    public String describe() {
        return String.join(", ", choices());
    }

    @Override
    public List<String> choices() {
        return Codes.all(type);
    }
}
