package basilisk.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules that fired on one fact, in order, and their full steps where a trace is wanted. */
public final class Trail {
    private final List<Rule> rules = new ArrayList<>(16);
    private final @Nullable List<Step> steps;

    public Trail(boolean traced) {
        steps = traced ? new ArrayList<>() : null;
    }

    public boolean isTraced() {
        return steps != null;
    }

    /** Notes the rule, once however often it fires. */
    @SuppressWarnings("ReferenceEquality") // A pack holds one instance of each rule.
    public void add(Rule rule) {
        for (int i = rules.size() - 1; i >= 0; i--) {
            if (rules.get(i) == rule) {
                return;
            }
        }
        rules.add(rule);
    }

    public void add(Step step) {
        add(step.rule());
        if (steps != null) {
            steps.add(step);
        }
    }

    /** Appends what fired on something that this fact depends on. */
    public void append(Trail other, @Nullable String subject) {
        other.rules.forEach(this::add);
        if (steps != null && other.steps != null) {
            other.steps.forEach(step -> steps.add(subject == null ? step : step.about(subject)));
        }
    }

    /** Takes out what has fired so far, so that it is handed on once only. */
    public Trail drain() {
        Trail taken = new Trail(isTraced());
        taken.append(this, null);
        rules.clear();
        if (steps != null) {
            steps.clear();
        }
        return taken;
    }

    public List<Rule> rules() {
        return Collections.unmodifiableList(rules);
    }

    public List<Step> steps() {
        return steps == null ? List.of() : Collections.unmodifiableList(steps);
    }
}
