package basilisk.rulepack.table;

import basilisk.fact.Fact;
import basilisk.rulepack.RuleBase;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.drools.model.DSL;
import org.drools.model.Global;
import org.drools.model.PatternDSL;
import org.drools.model.Variable;
import org.drools.model.impl.ModelImpl;
import org.jspecify.annotations.Nullable;
import org.kie.api.runtime.KieSession;

/**
 * A table's rows as Drools rules. They are built through the executable model from typed cells, so no source is
 * generated, nothing is compiled, and no cell can become code.
 */
final class TableMatcher {
    private static final String PACKAGE = "basilisk.tables";
    private static final String GLOBAL = "matches";

    private final Class<? extends Fact> type;
    private final List<TableRow> rows;
    private @Nullable RuleBase base;

    TableMatcher(Class<? extends Fact> type, List<TableRow> rows) {
        this.type = type;
        this.rows = rows;
    }

    /** Where the rules put what they matched. */
    public static final class Matches {
        private final IdentityHashMap<Fact, List<TableRow>> rows = new IdentityHashMap<>();
    }

    /** The rows that match each fact. */
    Map<Fact, List<TableRow>> match(List<Fact> facts) {
        Matches matches = new Matches();
        if (!rows.isEmpty()) {
            base().fire(facts, (KieSession session) -> session.setGlobal(GLOBAL, matches));
        }
        return matches.rows;
    }

    private synchronized RuleBase base() {
        if (base == null) {
            base = new RuleBase(model(type), Fact.class.getClassLoader());
        }
        return base;
    }

    private <F extends Fact> ModelImpl model(Class<F> factType) {
        Global<Matches> matches = DSL.globalOf(Matches.class, PACKAGE, GLOBAL);
        ModelImpl model = new ModelImpl().addGlobal(matches);
        for (TableRow row : rows) {
            Variable<F> fact = DSL.declarationOf(factType);
            PatternDSL.PatternDef<F> pattern = PatternDSL.pattern(fact);
            for (int i = 0; i < row.conditions().size(); i++) {
                Condition condition = row.conditions().get(i);
                pattern = pattern.expr(row.rule().id() + "#" + i, condition::test);
            }
            model.addRule(PatternDSL.rule(PACKAGE, row.rule().id())
                    .build(
                            pattern,
                            DSL.on(fact, matches)
                                    .execute((F matched, Matches into) -> into.rows
                                            .computeIfAbsent(matched, none -> new ArrayList<>())
                                            .add(row))));
        }
        return model;
    }
}
