package basilisk.store;

import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.ResourceProvider;
import org.flywaydb.core.api.resource.LoadableResource;
import org.flywaydb.core.internal.resource.classpath.ClassPathResource;
import org.jspecify.annotations.Nullable;

/** The one set of migrations. They are listed, because Flyway cannot scan the packaged program's class path. */
final class Migrations implements ResourceProvider {
    private static final List<String> FILES = List.of("V1__record.sql");

    static final int LATEST = FILES.size();

    static void apply(DataSource source) {
        try {
            Flyway.configure(Migrations.class.getClassLoader())
                    .dataSource(source)
                    .resourceProvider(new Migrations())
                    .javaMigrationClassProvider(List::of)
                    .load()
                    .migrate();
        } catch (FlywayException e) {
            throw Unavailable.because(e);
        }
    }

    @Override
    public @Nullable LoadableResource getResource(String name) {
        return null;
    }

    @Override
    public Collection<LoadableResource> getResources(String prefix, String[] suffixes) {
        return FILES.stream()
                .filter(file -> !prefix.isEmpty() && file.startsWith(prefix))
                .<LoadableResource>map(file -> new ClassPathResource(
                        null, "migrations/" + file, Migrations.class.getClassLoader(), StandardCharsets.UTF_8))
                .toList();
    }
}
