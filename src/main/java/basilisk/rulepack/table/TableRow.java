package basilisk.rulepack.table;

import basilisk.fact.Fact;
import basilisk.fact.Property;
import basilisk.trace.Rule;
import basilisk.trace.Step;
import basilisk.trace.StepBuilder;
import basilisk.value.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * One row of a decision table.
 *
 * @param lead the words that open its step: its description, else its table's title
 * @param priority of the rows that match, the one with the highest decides
 */
record TableRow(Rule rule, String lead, int priority, List<Condition> conditions, List<Action> actions) {
    /** One cell that sets a property. */
    record Action(Property property, String heading, Object value) {}

    void apply(Fact fact, DecisionTable table) {
        if (fact.trail().isTraced()) {
            fact.trail().add(step(fact, table));
        } else {
            fact.trail().add(rule);
        }
        for (int i = 0; i < actions.size(); i++) {
            actions.get(i).property().set(fact, actions.get(i).value());
        }
    }

    private Step step(Fact fact, DecisionTable table) {
        StepBuilder step = new StepBuilder(rule);
        Map<String, List<Condition>> byProperty = new LinkedHashMap<>();
        conditions.forEach(condition -> byProperty
                .computeIfAbsent(condition.property.path(), path -> new ArrayList<>())
                .add(condition));
        StringJoiner because = new StringJoiner("; ", "", ", so ").setEmptyValue("");
        byProperty.forEach((path, tests) -> {
            Property property = tests.get(0).property;
            String shown = step.input(
                    property.name(), property.longerName(), property.value(fact), fact.isAssumed(property.name()));
            String band = tests.stream()
                    .filter(test -> test.operator.isBand())
                    .map(Condition::edge)
                    .collect(Collectors.joining(" and "));
            because.add(table.subject(path) + verb(property) + shown + (band.isEmpty() ? "" : ", " + band));
        });
        StringJoiner result = new StringJoiner("; ");
        for (Action action : actions) {
            Value value = Value.from(action.value(), action.property().unit());
            String shown =
                    step.output(action.property().name(), action.property().longerName(), value);
            // After the main result, a "no" is not worth a reader's time.
            if (result.length() == 0 || !value.equals(Value.of(false))) {
                String article = action.property().type() == boolean.class ? "" : "the ";
                result.add(article + inSentence(action.heading()) + verb(action.property()) + shown);
            }
        }
        String rest = because + result.toString();
        return step.build(lead + ". " + Character.toUpperCase(rest.charAt(0)) + rest.substring(1));
    }

    private static String verb(Property property) {
        return property.type() == boolean.class ? ": " : " is ";
    }

    /** A heading with its capital lowered, unless it opens with an abbreviation. */
    static String inSentence(String heading) {
        boolean abbreviation = heading.length() > 1 && !Character.isLowerCase(heading.charAt(1));
        return abbreviation ? heading : Character.toLowerCase(heading.charAt(0)) + heading.substring(1);
    }
}
