package basilisk.http;

import basilisk.service.Answer;
import basilisk.service.Backend;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;

/** The service's own metrics, beside those of HTTP and the JVM. */
@Startup
@Singleton
final class Meters {
    private final MeterRegistry registry;

    Meters(MeterRegistry registry, Backend backend) {
        this.registry = registry;
        Gauge.builder("basilisk.jobs.open", () -> backend.jobs().waiting())
                .description("Jobs that wait or run, over all instances")
                .register(registry);
    }

    Answer count(String kind, Answer answer) {
        registry.counter(
                        "basilisk.answers",
                        "kind",
                        kind,
                        "pack",
                        answer.stored().sealed().pack())
                .increment();
        return answer;
    }
}
