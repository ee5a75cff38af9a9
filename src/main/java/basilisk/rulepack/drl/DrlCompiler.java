package basilisk.rulepack.drl;

import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.fact.Fact;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.drools.compiler.kie.builder.impl.InternalKieModule;
import org.drools.compiler.kie.builder.impl.KieBuilderImpl;
import org.drools.model.codegen.ExecutableModelProject;
import org.kie.api.KieServices;
import org.kie.api.builder.KieBuilder;
import org.kie.api.builder.KieFileSystem;
import org.kie.api.builder.Message;
import org.kie.api.builder.model.KieModuleModel;

/** Compiles DRL to Drools' executable model. */
final class DrlCompiler {
    private DrlCompiler() {}

    /** The bytes of a kjar. */
    static byte[] compile(List<DrlFile> files) {
        KieBuilder builder = build(files);
        List<Message> errors = builder.getResults().getMessages(Message.Level.ERROR);
        if (!errors.isEmpty()) {
            throw new Refusal(faults(files, errors.get(0)));
        }
        return ((InternalKieModule) ((KieBuilderImpl) builder).getKieModule()).getBytes();
    }

    /** Errors in generated Java do not name their DRL file, so each file is tried alone. */
    private static List<Problem> faults(List<DrlFile> files, Message first) {
        List<Problem> faults = new ArrayList<>();
        for (DrlFile file : files) {
            for (Message message : build(List.of(file)).getResults().getMessages(Message.Level.ERROR)) {
                boolean inDrl = String.valueOf(message.getPath()).endsWith(".drl");
                String text = message.getText().lines().findFirst().orElse("");
                faults.add(file.file()
                        .fault(inDrl ? Math.max(message.getLine(), 0) : 0, null, "The file does not compile: " + text));
            }
        }
        if (faults.isEmpty()) {
            faults.add(files.get(0)
                    .file()
                    .fault(0, null, "The .drl files of this area compile alone but not together: " + first.getText()));
        }
        return faults.stream().distinct().toList();
    }

    private static KieBuilder build(List<DrlFile> files) {
        KieServices kie = KieServices.get();
        KieModuleModel module = kie.newKieModuleModel();
        // Nothing is modified in a session, so Drools need not track which properties a rule reads.
        module.setConfigurationProperty("drools.propertySpecific", "DISABLED");
        KieFileSystem sources = kie.newKieFileSystem().writeKModuleXML(module.toXML());
        for (int i = 0; i < files.size(); i++) {
            // Drools pools the imports of a package, so each file gets its own.
            String code =
                    "package file" + i + "; " + files.get(i).code().replaceFirst("(?m)^[ \\t]*package [\\w.]+;?", "");
            sources.write("src/main/resources/file" + i + "/rules.drl", code.getBytes(StandardCharsets.UTF_8));
        }
        return kie.newKieBuilder(sources, Fact.class.getClassLoader()).buildAll(ExecutableModelProject.class);
    }
}
