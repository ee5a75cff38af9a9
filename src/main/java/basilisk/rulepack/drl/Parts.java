package basilisk.rulepack.drl;

import basilisk.fact.Fact;
import java.util.ArrayList;
import java.util.List;
import org.drools.model.Condition;
import org.drools.model.Consequence;
import org.drools.model.Constraint;
import org.drools.model.Pattern;
import org.drools.model.SingleConstraint;
import org.drools.model.constraints.SingleConstraint1;
import org.drools.model.functions.BlockN;
import org.drools.model.functions.Predicate1;
import org.drools.model.patterns.PatternImpl;
import org.jspecify.annotations.Nullable;

/** The tests and the action that Drools compiled for a rule on one fact. */
final class Parts {
    private final Class<?> type;
    private final List<Predicate1<Object>> tests;
    private final BlockN action;

    private Parts(Class<?> type, List<Predicate1<Object>> tests, BlockN action) {
        this.type = type;
        this.tests = tests;
        this.action = action;
    }

    /** Null for a rule that needs a session: one with several patterns, bindings, or a use of the engine. */
    static @Nullable Parts of(org.drools.model.Rule rule) {
        List<Condition> conditions = rule.getView().getSubConditions().stream()
                .filter(condition -> !(condition instanceof org.drools.model.consequences.NamedConsequenceImpl))
                .toList();
        Consequence consequence = rule.getDefaultConsequence();
        if (rule.getView().getType() != Condition.Type.AND
                || conditions.size() != 1
                || !(conditions.get(0) instanceof PatternImpl<?> pattern)
                || !isPlain(pattern)
                || rule.getConsequences().size() != 1
                || consequence.isUsingDrools()
                || consequence.getBlock() == null
                || !List.of(consequence.getVariables()).equals(List.of(pattern.getPatternVariable()))) {
            return null;
        }
        List<Predicate1<Object>> tests = new ArrayList<>();
        return gather(pattern.getConstraint(), pattern, tests)
                ? new Parts(pattern.getPatternVariable().getType(), tests, consequence.getBlock())
                : null;
    }

    private static boolean isPlain(Pattern<?> pattern) {
        return pattern.getBindings().isEmpty()
                && pattern.getPatternVariable() instanceof org.drools.model.Declaration<?> declared
                && declared.getSource() == null
                && declared.getWindow() == null;
    }

    @SuppressWarnings("unchecked") // A test is given only facts of its pattern's type.
    private static boolean gather(Constraint constraint, Pattern<?> pattern, List<Predicate1<Object>> tests) {
        if (constraint instanceof SingleConstraint1<?> single) {
            tests.add((Predicate1<Object>) single.getPredicate1());
            return single.getVariables()[0].equals(pattern.getPatternVariable());
        }
        return SingleConstraint.TRUE.equals(constraint)
                || (constraint.getType() == Constraint.Type.MULTIPLE
                        && constraint.getChildren().stream().allMatch(child -> gather(child, pattern, tests)));
    }

    boolean holdsFor(Fact fact) throws Exception {
        if (!type.isInstance(fact)) {
            return false;
        }
        for (int i = 0; i < tests.size(); i++) {
            if (!tests.get(i).test(fact)) {
                return false;
            }
        }
        return true;
    }

    void act(Fact fact) throws Exception {
        action.execute(fact);
    }
}
