package basilisk.fact;

import basilisk.trace.Rule;
import basilisk.trace.Step;
import basilisk.value.Unit;
import basilisk.value.Value;
import java.util.List;
import java.util.Map;

/** A row of a parameter table: one regulatory number that a formula rule asks for by its id. */
public record Parameter(Rule rule, String meaning, double value, Unit unit) {
    Step step() {
        Value shown = Value.of(value, unit);
        String text = meaning + ": " + shown.show() + " (" + rule.citation() + ").";
        return new Step(rule, null, Map.of(), Map.of("value", shown), List.of(), text);
    }
}
