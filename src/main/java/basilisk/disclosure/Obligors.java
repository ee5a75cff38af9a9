package basilisk.disclosure;

import basilisk.value.Keys;
import org.jspecify.annotations.Nullable;

/** Counts borrowers. It keeps one reference to the book's own id for each exposure, which is far less than a set. */
final class Obligors {
    private final Keys ids = new Keys();
    private int nameless;

    /** An exposure that names no borrower counts as having one of its own. */
    void add(@Nullable String id) {
        if (id == null) {
            nameless++;
        } else {
            ids.add(id);
        }
    }

    int count() {
        return nameless + ids.size();
    }
}
