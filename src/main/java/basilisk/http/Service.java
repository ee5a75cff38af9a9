package basilisk.http;

import basilisk.calculation.Packs;
import basilisk.rulepack.RuleFiles;
import basilisk.rulepack.drl.RuleCache;
import basilisk.service.Backend;
import basilisk.service.Limits;
import basilisk.store.Location;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Starts Quarkus around a backend that is loaded already, so that the service is ready as soon as it listens. */
public final class Service {
    private static volatile @Nullable Started started;

    private record Started(Backend backend, Listener listener) {}

    /** Serves until the process is stopped. */
    public static int run(Backend backend, Listener listener) {
        started = new Started(backend, listener);
        listener.properties(backend.limits()).forEach(System::setProperty);
        AtomicInteger status = new AtomicInteger();
        Quarkus.run(null, (code, failure) -> status.set(code));
        return status.get();
    }

    /** Serves these packs on the loopback address, with the record in the folder {@code data}. */
    public static int run(Packs loaded, int port) {
        Map<String, byte[]> files = new HashMap<>();
        loaded.all().forEach(pack -> pack.source().everything().forEach(file -> files.put(file.name(), file.bytes())));
        Backend backend =
                Backend.open(new Location(Path.of("data"), null), RuleCache.standard(notice -> {}), Limits.standard());
        return run(
                backend.start(RuleFiles.of(files)), new Listener(InetAddress.getLoopbackAddress(), port, null, null));
    }

    @Produces
    @Singleton
    Backend backend() {
        return started().backend();
    }

    @Produces
    @Singleton
    Listener listener() {
        return started().listener();
    }

    /** Quarkus has let the calls in flight finish by now. */
    void stop(@Observes ShutdownEvent event) {
        started().backend().close();
    }

    private static Started started() {
        return Objects.requireNonNull(started, "the service is started by the serve command");
    }
}
