package basilisk.trace;

import basilisk.value.Value;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gathers what one firing read and set. */
public final class StepBuilder {
    private final Rule rule;
    private final Map<String, Value> inputs = new LinkedHashMap<>();
    private final Map<String, Value> outputs = new LinkedHashMap<>();
    private final Set<String> assumed = new LinkedHashSet<>();

    public StepBuilder(Rule rule) {
        this.rule = rule;
    }

    /** Notes an input under its name, or its longer one if another has that name, and returns it as it is shown. */
    public String input(String name, String longerName, Value value, boolean isAssumed) {
        inputs.put(value.equals(inputs.getOrDefault(name, value)) ? name : longerName, value);
        if (isAssumed) {
            assumed.add(name);
        }
        return value.show() + (isAssumed ? " (assumed)" : "");
    }

    public String output(String name, String longerName, Value value) {
        outputs.put(outputs.containsKey(name) ? longerName : name, value);
        return value.show();
    }

    public void assume(List<String> columns) {
        assumed.addAll(columns);
    }

    /** Ends the sentence with the rule's citation. */
    public Step build(String sentence) {
        String text = sentence.replaceFirst("\\.$", "") + " (" + rule.citation() + ").";
        return new Step(rule, null, inputs, outputs, List.copyOf(assumed), text);
    }
}
