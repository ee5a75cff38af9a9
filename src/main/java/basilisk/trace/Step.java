package basilisk.trace;

import basilisk.value.Value;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One firing of one rule.
 *
 * @param subject what it fired on, where that is not the traced row itself but, say, its collateral
 * @param assumed the inputs for which a default stood in for a blank
 */
public record Step(
        Rule rule,
        @Nullable String subject,
        Map<String, Value> inputs,
        Map<String, Value> outputs,
        List<String> assumed,
        String text) {

    Step about(String owner) {
        return new Step(rule, subject == null ? owner : owner + ", " + subject, inputs, outputs, assumed, text);
    }
}
