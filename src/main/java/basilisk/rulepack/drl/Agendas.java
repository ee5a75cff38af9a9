package basilisk.rulepack.drl;

import basilisk.fact.Fact;
import basilisk.trace.Rule;
import basilisk.trace.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides once for facts that no rule of a file can tell apart, which are those for which the same rules' conditions
 * hold. The first such fact goes through a Drools session; the others get the same firings, in the same order.
 */
final class Agendas {
    /** Agendas are remembered for no more kinds of fact than this. */
    private static final int MOST_KINDS = 4096;

    private final Parts[] parts;
    private final List<Saying> sayings;
    private volatile Known known = new Known(new long[0], new int[0][]);

    /** The kinds in order, and the places of the rules that fire for each. It is replaced whole, and so needs no lock to read. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Known(long[] kinds, int[][] agendas) {}

    private Agendas(List<Parts> parts, List<Saying> sayings) {
        this.parts = parts.toArray(Parts[]::new);
        this.sayings = sayings;
    }

    /** Null for a file whose every fact needs a session. */
    static @Nullable Agendas of(DrlFile file, CompiledRules compiled) {
        List<Parts> parts = new ArrayList<>();
        List<Saying> sayings = new ArrayList<>();
        for (Rule rule : file.rules()) {
            Parts found = Parts.of(compiled.rule(rule.id()));
            if (found == null) {
                return null;
            }
            parts.add(found);
            sayings.add(Objects.requireNonNull(file.saying(rule.id())));
        }
        return parts.size() > Long.SIZE || file.needsSessions() ? null : new Agendas(parts, sayings);
    }

    /** A bit for each rule whose conditions hold. */
    long kindOf(Fact fact) throws Exception {
        long kind = 0;
        for (int i = 0; i < parts.length; i++) {
            kind |= parts[i].holdsFor(fact) ? 1L << i : 0;
        }
        return kind;
    }

    /** Null until a session has decided on that kind. */
    int @Nullable [] agenda(long kind) {
        Known now = known;
        int found = Arrays.binarySearch(now.kinds(), kind);
        return found < 0 ? null : now.agendas()[found];
    }

    /** Keeps what a session fired, if that is just the rules whose conditions held. */
    synchronized void learn(long kind, List<Saying> fired) {
        int[] agenda = fired.stream().mapToInt(sayings::indexOf).toArray();
        Known was = known;
        int place = -Arrays.binarySearch(was.kinds(), kind) - 1;
        if (place >= 0
                && was.kinds().length < MOST_KINDS
                && agenda.length == Long.bitCount(kind)
                && IntStream.of(agenda).mapToLong(rule -> 1L << rule).sum() == kind) {
            List<int[]> agendas = new ArrayList<>(List.of(was.agendas()));
            agendas.add(place, agenda);
            known = new Known(
                    java.util.stream.LongStream.concat(Arrays.stream(was.kinds()), java.util.stream.LongStream.of(kind))
                            .sorted()
                            .toArray(),
                    agendas.toArray(int[][]::new));
        }
    }

    Saying saying(int rule) {
        return sayings.get(rule);
    }

    void fire(int rule, Fact fact) throws Exception {
        if (fact.trail().isTraced()) {
            Supplier<Step> step = saying(rule).begin(fact);
            parts[rule].act(fact);
            fact.trail().add(step.get());
        } else {
            parts[rule].act(fact);
            fact.trail().add(saying(rule).rule());
        }
    }
}
