package basilisk.result;

import basilisk.value.Codes;
import basilisk.value.ExactSum;
import basilisk.value.Numbers;
import java.io.Serializable;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The totals of a calculation, gathered as its rows go by. A figure that nothing was added to is absent. */
public final class Summary implements Serializable {
    private static final long serialVersionUID = 1;

    private final Map<Figure, Total> figures = new EnumMap<>(Figure.class);
    private final Map<ClassKey, ClassTotal> classes = new HashMap<>();

    private record ClassKey(String approach, String exposureClass) implements Serializable {}

    private static final class Total implements Serializable {
        private static final long serialVersionUID = 1;

        long terms;
        final ExactSum sum = new ExactSum();
    }

    private static final class ClassTotal implements Serializable {
        private static final long serialVersionUID = 1;

        int rows;
        final ExactSum ead = new ExactSum();
        final ExactSum rwa = new ExactSum();
    }

    /** The exposures of one class under one approach. */
    public record ClassLine(String exposureClass, String approach, int rows, double ead, double rwa) {}

    /** Adds to a figure; an unknown term is one that does not apply. */
    public void add(Figure figure, double term) {
        if (Numbers.known(term)) {
            addOrWithhold(figure, term);
        }
    }

    /** Adds to a figure that is absent if any of its terms is unknown. */
    public void addOrWithhold(Figure figure, double term) {
        Total total = figures.computeIfAbsent(figure, absent -> new Total());
        total.terms++;
        total.sum.add(term);
    }

    /** Adds the totals of other rows, or with -1 takes them out. A figure or class with no terms left is absent. */
    public void add(Summary other, int times) {
        other.figures.forEach((figure, theirs) -> {
            Total total = figures.computeIfAbsent(figure, absent -> new Total());
            total.terms += times * theirs.terms;
            total.sum.add(theirs.sum, times);
        });
        other.classes.forEach((key, theirs) -> {
            ClassTotal total = classes.computeIfAbsent(key, absent -> new ClassTotal());
            total.rows += times * theirs.rows;
            total.ead.add(theirs.ead, times);
            total.rwa.add(theirs.rwa, times);
        });
        figures.values().removeIf(total -> total.terms == 0);
        classes.values().removeIf(total -> total.rows == 0);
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
        Total total = figures.get(figure);
        return total == null ? Numbers.UNKNOWN : total.sum.value();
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
