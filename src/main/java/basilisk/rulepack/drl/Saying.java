package basilisk.rulepack.drl;

import basilisk.book.BadValue;
import basilisk.fact.Fact;
import basilisk.fact.Parameter;
import basilisk.fact.Property;
import basilisk.trace.Rule;
import basilisk.trace.Step;
import basilisk.trace.StepBuilder;
import basilisk.value.Value;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The sentence that a DRL rule leaves in a trace. In it <code>{name}</code> is a property as the rule found it,
 * <code>{=name}</code> a property as it left it, and <code>{&#64;id}</code> a parameter.
 */
final class Saying {
    private static final Pattern HOLE = Pattern.compile("\\{([=@]?)([\\w.]+)}");

    private final Rule rule;
    private final String template;
    private final Map<String, Property> properties = new LinkedHashMap<>();

    Saying(Rule rule, String template, Class<? extends Fact> fact) throws BadValue {
        this.rule = rule;
        this.template = template;
        for (Matcher hole = HOLE.matcher(template); hole.find(); ) {
            if (!hole.group(1).equals("@")) {
                properties.put(hole.group(), Property.of(fact, hole.group(2)));
            }
        }
    }

    Rule rule() {
        return rule;
    }

    /** Reads the inputs, before the rule fires; the result finishes the step after it has. */
    Supplier<Step> begin(Fact fact) {
        StepBuilder step = new StepBuilder(rule);
        Map<String, String> before = new HashMap<>();
        properties.forEach((hole, property) -> {
            if (!hole.startsWith("{=")) {

                before.put(
                        hole,
                        step.input(
                                property.name(),
                                property.longerName(),
                                property.value(fact),
                                fact.isAssumed(property.name())));
            }
        });
        return () -> {
            String sentence = HOLE.matcher(template)
                    .replaceAll(hole -> Matcher.quoteReplacement(
                            before.containsKey(hole.group())
                                    ? String.valueOf(before.get(hole.group()))
                                    : after(step, fact, hole.group(), hole.group(2))));
            step.assume(fact.takeAssumptions());
            return step.build(sentence);
        };
    }

    private String after(StepBuilder step, Fact fact, String hole, String name) {
        Property property = properties.get(hole);
        if (property != null) {
            return step.output(property.name(), property.longerName(), property.value(fact));
        }
        Parameter parameter = fact.setting().parameters().get(name);
        Value value = parameter == null ? Value.BLANK : Value.of(parameter.value(), parameter.unit());
        return step.input(name, name, value, false);
    }
}
