package basilisk.http;

import basilisk.calculation.Packs;
import basilisk.service.Backend;
import basilisk.store.Unavailable;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;
import org.eclipse.microprofile.health.Readiness;

/** Ready while the record can be reached and every pack is loaded, and says which versions they are. */
@Readiness
@Singleton
final class RulesReady implements HealthCheck {
    private final Backend backend;

    RulesReady(Backend backend) {
        this.backend = backend;
    }

    @Override
    public HealthCheckResponse call() {
        HealthCheckResponseBuilder response = HealthCheckResponse.named("rules");
        try {
            backend.database().ping();
            backend.journal().catchUp();
            Packs packs = backend.rules().current().packs();
            packs.names()
                    .forEach(name -> response.withData(name, packs.get(name).version()));
            return response.up().build();
        } catch (Unavailable e) {
            return response.withData("record", "unavailable").down().build();
        }
    }
}
