package basilisk.rulepack.drl;

import basilisk.fact.Fact;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.drools.model.Model;

/** The classes of a kjar, loaded without a Kie container, which takes a second to start. */
final class CompiledRules {
    private final Map<String, byte[]> classes = new HashMap<>();
    private final Map<String, org.drools.model.Rule> rules = new HashMap<>();
    private final ClassLoader loader = new ClassLoader(Fact.class.getClassLoader()) {
        /** Looks here first, since the parent would search every jar for each of a thousand classes. */
        @Override
        protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            byte[] code = classes.get(name.replace('.', '/') + ".class");
            if (code == null) {
                return super.loadClass(name, resolve);
            }
            Class<?> loaded = findLoadedClass(name);
            return loaded == null ? defineClass(name, code, 0, code.length) : loaded;
        }
    };

    CompiledRules(byte[] kjar) throws IOException {
        List<String> models = null;
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(kjar))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.getName().endsWith(".class")) {
                    classes.put(entry.getName(), zip.readAllBytes());
                } else if (entry.getName().endsWith("/drools-model")) {
                    // Its first line is the version of Drools.
                    models = new String(zip.readAllBytes(), StandardCharsets.UTF_8)
                            .lines()
                            .skip(1)
                            .toList();
                }
            }
        }
        if (models == null) {
            throw new IOException("the kjar lists no models");
        }
        try {
            for (String name : models) {
                Model model = loader.loadClass(name)
                        .asSubclass(Model.class)
                        .getConstructor()
                        .newInstance();
                model.getRules().forEach(rule -> rules.put(rule.getName(), rule));
            }
        } catch (ReflectiveOperationException | LinkageError e) {
            throw new IOException("the kjar is incomplete", e);
        }
    }

    org.drools.model.Rule rule(String id) {
        return Objects.requireNonNull(rules.get(id), id);
    }

    ClassLoader classLoader() {
        return loader;
    }
}
