package basilisk.value;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Numbers distinct texts from 0, in the order in which they come, so that arrays can stand in for a map. */
public final class Keys {
    private final Texts texts = new Texts();
    private int[] places = new int[4];
    /** Each holds a key's number plus one, or 0. */
    private int[] slots = new int[8];

    private int size;
    /** Keys are often asked for in the order in which they came. It is only a guess, so threads may race for it. */
    private int last;

    public int size() {
        return size;
    }

    public String get(int number) {
        return texts.get(places[number]);
    }

    /** -1 if the key is null or not there. */
    public int find(@Nullable String key) {
        if (key == null || size == 0) {
            return -1;
        }
        int near = last;
        if (texts.matches(places[near], key)) {
            return near;
        }
        int number = near + 1 < size && texts.matches(places[near + 1], key) ? near + 1 : slots[slotOf(key)] - 1;
        last = Math.max(number, 0);
        return number;
    }

    /** The key's number, new or not. */
    public int add(String key) {
        if (size > 0 && texts.matches(places[size - 1], key)) {
            return size - 1;
        }
        int slot = slotOf(key);
        if (slots[slot] > 0) {
            return slots[slot] - 1;
        }
        if (size == places.length) {
            places = Arrays.copyOf(places, Growth.beyond(size));
        }
        places[size++] = texts.add(key);
        slots[slot] = size;
        if (size > slots.length / 2) {
            slots = new int[slots.length * (size < 1 << 18 ? 4 : 2)];
            for (int number = 0; number < size; number++) {
                int free = Texts.slot(get(number), slots.length);
                while (slots[free] > 0) {
                    free = (free + 1) & (slots.length - 1);
                }
                slots[free] = number + 1;
            }
        }
        return size - 1;
    }

    private int slotOf(String key) {
        int slot = Texts.slot(key, slots.length);
        while (slots[slot] > 0 && !texts.matches(places[slots[slot] - 1], key)) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }
}
