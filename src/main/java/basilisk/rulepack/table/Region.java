package basilisk.rulepack.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A set of cases: on each of a table's scales, the places that it takes in. It does not change. */
record Region(List<BitSet> sides) {
    static Region of(List<Scale> scales, List<Condition> conditions) {
        return new Region(
                scales.stream().map(scale -> scale.passing(conditions)).toList());
    }

    BitSet side(int scale) {
        return sides.get(scale);
    }

    boolean isEmpty() {
        return sides.stream().anyMatch(BitSet::isEmpty);
    }

    boolean meets(Region other) {
        for (int i = 0; i < sides.size(); i++) {
            if (!side(i).intersects(other.side(i))) {
                return false;
            }
        }
        return true;
    }

    Region within(Region other) {
        return new Region(IntStream.range(0, sides.size())
                .mapToObj(i -> {
                    BitSet both = (BitSet) side(i).clone();
                    both.and(other.side(i));
                    return both;
                })
                .toList());
    }

    Region with(int scale, BitSet side) {
        List<BitSet> changed = new ArrayList<>(sides);
        changed.set(scale, side);
        return new Region(changed);
    }

    Region at(int scale, int place) {
        BitSet side = new BitSet();
        side.set(place);
        return with(scale, side);
    }

    /** Of a single case, its place on the scale. */
    int place(int scale) {
        return side(scale).nextSetBit(0);
    }

    /** A single case that is in this region and in none of the others, or null. */
    @Nullable
    Region caseOutside(List<Region> others) {
        return isEmpty() ? null : search(0, others.stream().filter(this::meets).toList(), new HashSet<>());
    }

    private record Tried(int scale, List<Region> others) {}

    private @Nullable Region search(int scale, List<Region> others, Set<Tried> tried) {
        if (scale == sides.size()) {
            return others.isEmpty() ? this : null;
        }
        if (!tried.add(new Tried(scale, others))) {
            return null;
        }
        for (int place : side(scale).stream().toArray()) {
            List<Region> left = others.stream()
                    .filter(other -> other.side(scale).get(place))
                    .toList();
            Region found = at(scale, place).search(scale + 1, left, tried);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    /** Widened, within the bounds, for as long as it meets none of the others. */
    Region grown(Region bounds, List<Region> others) {
        Region grown = this;
        for (int scale = 0; scale < sides.size(); scale++) {
            Region line = grown.with(scale, bounds.side(scale));
            BitSet free = (BitSet) bounds.side(scale).clone();
            for (Region other : others) {
                if (other.meets(line)) {
                    free.andNot(other.side(scale));
                }
            }
            grown = grown.with(scale, free);
        }
        return grown;
    }
}
