package basilisk.http;

import basilisk.calculation.Packs;
import basilisk.rulepack.load.RulePack;
import jakarta.inject.Singleton;
import java.util.List;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;
import org.eclipse.microprofile.health.Readiness;

/** Ready once every pack is loaded, and says which versions they are. */
@Readiness
@Singleton
final class RulesReady implements HealthCheck {
    private final List<RulePack> loaded;

    RulesReady(Packs packs) {
        loaded = packs.all();
    }

    @Override
    public HealthCheckResponse call() {
        HealthCheckResponseBuilder response = HealthCheckResponse.named("rules").up();
        loaded.forEach(pack -> response.withData(pack.name(), pack.version()));
        return response.build();
    }
}
