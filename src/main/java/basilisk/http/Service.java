package basilisk.http;

import basilisk.calculation.Packs;
import io.quarkus.runtime.Quarkus;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Starts Quarkus around packs that are loaded already, so that the service is ready as soon as it listens. */
public final class Service {
    private static volatile @Nullable Packs packs;

    /** Serves on the loopback address until the process is stopped. */
    public static int run(Packs loaded, int port) {
        packs = loaded;
        System.setProperty("quarkus.http.host", "127.0.0.1");
        System.setProperty("quarkus.http.port", String.valueOf(port));
        AtomicInteger status = new AtomicInteger();
        Quarkus.run(null, (code, failure) -> status.set(code));
        return status.get();
    }

    @Produces
    @Singleton
    Packs packs() {
        return Objects.requireNonNull(packs, "the service is started by the serve command");
    }
}
