package basilisk.rulepack;

import basilisk.fact.Fact;
import java.util.List;
import java.util.function.Consumer;
import org.drools.core.BaseConfigurationFactories;
import org.drools.core.impl.RuleBaseFactory;
import org.drools.model.Model;
import org.drools.model.impl.ModelImpl;
import org.drools.modelcompiler.KieBaseBuilder;
import org.drools.wiring.api.classloader.ProjectClassLoader;
import org.kie.api.KieBase;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.KieSessionConfiguration;
import org.kie.api.runtime.conf.ThreadSafeOption;
import org.kie.internal.conf.CompositeBaseConfiguration;
import org.kie.internal.utils.ChainedProperties;

/** The rules of one file in Drools. Each batch of facts gets a session of its own, on its own thread. */
public final class RuleBase {
    private static final ChainedProperties PROPERTIES =
            ChainedProperties.getChainedProperties(Fact.class.getClassLoader());

    private final KieBase base;
    private final KieSessionConfiguration configuration;

    @SuppressWarnings("unchecked") // Drools takes its factories as generic varargs.
    public RuleBase(Model model, ClassLoader classes) {
        // Drools' factory would search every jar for properties again, for each file.
        base = KieBaseBuilder.createKieBaseFromModel(
                model,
                new CompositeBaseConfiguration(
                        PROPERTIES,
                        ProjectClassLoader.getClassLoader(classes, RuleBaseFactory.class),
                        BaseConfigurationFactories.baseConf,
                        BaseConfigurationFactories.ruleConf,
                        BaseConfigurationFactories.flowConf));
        configuration = RuleBaseFactory.newKnowledgeSessionConfiguration(PROPERTIES, classes);
        // A session is used by one thread, but with NO every session shares one array for a consequence's arguments,
        // and now and then a rule fires on another thread's fact.
        configuration.setOption(ThreadSafeOption.YES);
    }

    /** Runs a session without rules, which loads most of Drools. */
    public static void rehearse() {
        new RuleBase(new ModelImpl(), Fact.class.getClassLoader()).fire(List.of(), session -> {});
    }

    public void fire(List<? extends Fact> facts, Consumer<KieSession> setUp) {
        KieSession session = base.newKieSession(configuration, null);
        try {
            setUp.accept(session);
            facts.forEach(session::insert);
            session.fireAllRules();
        } finally {
            session.dispose();
        }
    }
}
