package basilisk.disclosure;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Counts borrowers. It keeps one reference to the book's own id for each exposure, which is far less than a set. */
final class Obligors {
    private final List<String> ids = new ArrayList<>();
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
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(ids.size()) + 1;
        @Nullable String[] seen = new String[1 << bits];
        int count = nameless;
        for (String id : ids) {
            // Serial ids have neighbouring hashes, which the multiplication scatters.
            int slot = (id.hashCode() * 0x9E3779B9) >>> (Integer.SIZE - bits);
            while (seen[slot] != null && !id.equals(seen[slot])) {
                slot = (slot + 1) % seen.length;
            }
            if (seen[slot] == null) {
                seen[slot] = id;
                count++;
            }
        }
        return count;
    }
}
