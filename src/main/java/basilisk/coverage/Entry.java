package basilisk.coverage;

import basilisk.trace.Rule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One paragraph's line in the report.
 *
 * @param through the columns and options by which its answer or its figures come in
 * @param sameAs the paragraph that it repeats, and whose status it takes
 * @param rules the rules that cite it
 */
public record Entry(
        Paragraph paragraph,
        Status status,
        List<String> through,
        String reason,
        @Nullable Paragraph sameAs,
        List<Rule> rules) {}
