package basilisk.result;

import basilisk.value.Codes;
import basilisk.value.ExactSum;
import basilisk.value.Numbers;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The totals of a calculation, gathered as its rows go by. A figure that nothing was added to is absent. */
public final class Summary {
    private final Map<Figure, ExactSum> figures = new EnumMap<>(Figure.class);
    private final Map<ClassKey, ClassTotal> classes = new HashMap<>();

    private record ClassKey(String approach, String exposureClass) {}

    private static final class ClassTotal {
        int rows;
        final ExactSum ead = new ExactSum();
        final ExactSum rwa = new ExactSum();
    }

    /** The exposures of one class under one approach. */
    public record ClassLine(String exposureClass, String approach, int rows, double ead, double rwa) {}

    /** Adds to a figure; an unknown term is one that does not apply. */
    public void add(Figure figure, double term) {
        if (Numbers.known(term)) {
            figures.computeIfAbsent(figure, absent -> new ExactSum()).add(term);
        }
    }

    /** Adds to a figure that is absent if any of its terms is unknown. */
    public void addOrWithhold(Figure figure, double term) {
        figures.computeIfAbsent(figure, absent -> new ExactSum()).add(term);
    }

    public void addExposure(Enum<?> exposureClass, Enum<?> approach, double ead, double rwa) {
        add(Figure.CREDIT_EAD, ead);
        add(Figure.CREDIT_RWA, rwa);
        ClassTotal total = classes.computeIfAbsent(
                new ClassKey(Codes.of(approach), Codes.of(exposureClass)), key -> new ClassTotal());
        total.rows++;
        total.ead.add(ead);
        total.rwa.add(rwa);
    }

    /** The figure, or {@link Numbers#UNKNOWN} where it does not apply. */
    public double get(Figure figure) {
        ExactSum sum = figures.get(figure);
        return sum == null ? Numbers.UNKNOWN : sum.value();
    }

    public boolean has(Figure figure) {
        return Numbers.known(get(figure));
    }

    /** The figure as a term of a sum, to which one that does not apply adds nothing. */
    public double orZero(Figure figure) {
        return Numbers.orElse(get(figure), 0);
    }

    public List<Figure> figures() {
        return figures.keySet().stream().filter(this::has).toList();
    }

    public List<ClassLine> byClass() {
        return classes.entrySet().stream()
                .map(entry -> new ClassLine(
                        entry.getKey().exposureClass(),
                        entry.getKey().approach(),
                        entry.getValue().rows,
                        entry.getValue().ead.value(),
                        entry.getValue().rwa.value()))
                .sorted(Comparator.comparing(ClassLine::approach).thenComparing(ClassLine::exposureClass))
                .toList();
    }
}
