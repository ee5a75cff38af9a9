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
    /** With this set, every fact goes through a session. It is slower, and gives the same. */
    private static final String EVERY_FACT = "basilisk.sessions";

    private final DrlFile source;
    private final DrlUnit unit;
    private volatile @Nullable Loaded loaded;

    private record Loaded(RuleBase base, @Nullable Agendas agendas) {}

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
        Loaded known = loaded;
        Loaded ready = known == null ? load() : known;
        if (ready.agendas() == null) {
            inSession(ready.base(), live);
        } else {
            byKind(ready.base(), ready.agendas(), live);
        }
    }

    private void byKind(RuleBase base, Agendas agendas, List<Fact> facts) {
        long[] kinds = new long[facts.size()];
        Saying firing = null;
        try {
            for (int i = 0; i < kinds.length; i++) {
                kinds[i] = agendas.kindOf(facts.get(i));
            }
            for (int i = 0; i < kinds.length; i++) {
                int[] agenda = agendas.agenda(kinds[i]);
                if (agenda == null) {
                    agendas.learn(kinds[i], inSession(base, List.of(facts.get(i))));
                    continue;
                }
                for (int rule : agenda) {
                    firing = agendas.saying(rule);
                    agendas.fire(rule, facts.get(i));
                }
            }
        } catch (Refusal refusal) {
            throw refusal;
        } catch (Exception e) {
            throw failure(firing, e);
        }
    }

    /** Returns the rules that fired, in order. */
    private List<Saying> inSession(RuleBase base, List<Fact> facts) {
        Recorder recorder = new Recorder();
        try {
            base.fire(facts, session -> session.addEventListener(recorder));
        } catch (RuntimeException e) {
            throw failure(recorder.saying, e);
        }
        return recorder.fired;
    }

    private Refusal failure(@Nullable Saying firing, Exception failure) {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        return new Refusal(List.of(source.file()
                .fault(
                        firing == null ? 0 : firing.rule().line(),
                        null,
                        "A rule failed while it ran (" + cause + "). Correct the rule.")));
    }

    private synchronized Loaded load() {
        Loaded known = loaded;
        if (known == null) {
            CompiledRules compiled = unit.compiled();
            ModelImpl model = new ModelImpl();
            rules().forEach(rule -> model.addRule(compiled.rule(rule.id())));
            known = new Loaded(
                    new RuleBase(model, compiled.classLoader()),
                    Boolean.getBoolean(EVERY_FACT) ? null : Agendas.of(source, compiled));

            loaded = known;
        }
        return known;
    }

    /** Writes each firing into its fact's trail. */
    private final class Recorder extends DefaultAgendaEventListener {
        private final List<Saying> fired = new ArrayList<>();
        private @Nullable Saying saying;
        private @Nullable Supplier<Step> step;

        @Override
        public void beforeMatchFired(BeforeMatchFiredEvent event) {
            Fact fact = factOf(event.getMatch());
            saying = Objects.requireNonNull(
                    source.saying(event.getMatch().getRule().getName()));
            fired.add(saying);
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
