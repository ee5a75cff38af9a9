package basilisk.rulepack.drl;

import basilisk.book.Refusal;
import basilisk.fact.Fact;
import basilisk.rulepack.RuleBase;
import basilisk.rulepack.Stage;
import basilisk.trace.Rule;
import basilisk.trace.Step;
import basilisk.trace.Trail;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.drools.core.rule.consequence.InternalMatch;
import org.drools.model.impl.ModelImpl;
import org.jspecify.annotations.Nullable;
import org.kie.api.event.rule.AfterMatchFiredEvent;
import org.kie.api.event.rule.BeforeMatchFiredEvent;
import org.kie.api.event.rule.DefaultAgendaEventListener;
import org.kie.api.runtime.rule.Match;

/** Runs one DRL file. Its rules all see a fact as it was when the file began, and fire in the order written. */
public final class DrlStage implements Stage {
    private final DrlFile source;
    private final DrlUnit unit;
    private volatile @Nullable RuleBase base;

    public DrlStage(DrlFile source, DrlUnit unit) {
        this.source = source;
        this.unit = unit;
    }

    @Override
    public List<Rule> rules() {
        return source.rules();
    }

    @Override
    public void run(List<? extends Fact> facts) {
        List<Fact> live = new ArrayList<>(facts.size());
        for (Fact fact : facts) {
            if (!fact.isRejected()) {
                live.add(fact);
            }
        }
        if (live.isEmpty() || rules().isEmpty()) {
            return;
        }
        RuleBase loaded = base;
        RuleBase ready = loaded == null ? load() : loaded;
        Recorder recorder = new Recorder();
        try {
            ready.fire(live, session -> session.addEventListener(recorder));
        } catch (RuntimeException e) {
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            int line = recorder.saying == null ? 0 : recorder.saying.rule().line();
            throw new Refusal(List.of(
                    source.file().fault(line, null, "A rule failed while it ran (" + cause + "). Correct the rule.")));
        }
    }

    private synchronized RuleBase load() {
        RuleBase loaded = base;
        if (loaded == null) {
            CompiledRules compiled = unit.compiled();
            ModelImpl model = new ModelImpl();
            rules().forEach(rule -> model.addRule(compiled.rule(rule.id())));
            loaded = new RuleBase(model, compiled.classLoader());
            base = loaded;
        }
        return loaded;
    }

    /** Writes each firing into its fact's trail. */
    private final class Recorder extends DefaultAgendaEventListener {
        private @Nullable Saying saying;
        private @Nullable Supplier<Step> step;

        @Override
        public void beforeMatchFired(BeforeMatchFiredEvent event) {
            Fact fact = factOf(event.getMatch());
            saying = Objects.requireNonNull(
                    source.saying(event.getMatch().getRule().getName()));
            step = fact.trail().isTraced() ? saying.begin(fact) : null;
        }

        @Override
        public void afterMatchFired(AfterMatchFiredEvent event) {
            Trail trail = factOf(event.getMatch()).trail();
            if (step == null) {
                trail.add(Objects.requireNonNull(saying).rule());
            } else {
                trail.add(step.get());
            }
        }

        private Fact factOf(Match match) {
            return (Fact) ((InternalMatch) match).getTuple().getFactHandle().getObject();
        }
    }
}
