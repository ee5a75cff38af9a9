package basilisk.book;

import basilisk.value.Texts;

/** Finds the first row with each id. */
final class IdIndex {
    private final ValueData ids;
    /** Each holds a row's index plus one, or 0. */
    private final int[] slots;

    private boolean repeats;
    /** Books are often in the order of the rows that they name. It is only a guess, so threads may race for it. */
    private int last;

    IdIndex(ValueData ids, int rows) {
        this.ids = ids;
        slots = new int[rows * 2 + 1];
        for (int row = 0; row < rows; row++) {
            if (ids.value(row) instanceof String id) {
                int slot = slotOf(id);
                if (slots[slot] == 0) {
                    slots[slot] = row + 1;
                } else {
                    repeats = true;
                }
            }
        }
    }

    /** -1 if there is none. */
    int find(String id) {
        int near = last;
        if (!repeats && ids.holds(near, id)) {
            return near;
        }
        int row = !repeats && ids.holds(near + 1, id) ? near + 1 : slots[slotOf(id)] - 1;
        last = Math.max(row, 0);
        return row;
    }

    boolean hasRepeats() {
        return repeats;
    }

    private int slotOf(String id) {
        int slot = Texts.slot(id, slots.length);
        while (slots[slot] > 0 && !ids.holds(slots[slot] - 1, id)) {
            slot = slot + 1 == slots.length ? 0 : slot + 1;
        }
        return slot;
    }
}
