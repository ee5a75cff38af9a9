package basilisk.bench;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;

/** Calls of one kind, from clients that each send the next as soon as the last is answered. */
final class Load {
    static final int CLIENTS = 16;

    private final Server server;
    private final String path;
    private final IntFunction<String> bodies;
    private final AtomicInteger sent = new AtomicInteger();
    private final List<Double> millis = new ArrayList<>();
    private double seconds;
    private Duration cpu = Duration.ZERO;

    Load(Server server, String path, IntFunction<String> bodies) {
        this.server = server;
        this.path = path;
        this.bodies = bodies;
    }

    /** Warms the loads up and then measures them, in turns, so that a busy spell falls on all alike. */
    static void inTurns(Bench bench, Load... loads) throws InterruptedException, ExecutionException {
        int warmUps = bench.size(7, 2);
        for (int round = 0; round < warmUps + bench.size(4, 1); round++) {
            for (Load load : loads) {
                load.send(Duration.ofSeconds(2), round >= warmUps);
            }
        }
    }

    private void send(Duration span, boolean measured) throws InterruptedException, ExecutionException {
        Duration cpuBefore = server.cpu();
        long start = System.nanoTime();
        Callable<List<Double>> client = () -> sendUntil(start + span.toNanos());
        ExecutorService threads = Executors.newFixedThreadPool(CLIENTS);
        try {
            List<Double> times = new ArrayList<>();
            for (Future<List<Double>> one : threads.invokeAll(Collections.nCopies(CLIENTS, client))) {
                times.addAll(one.get());
            }
            if (measured) {
                seconds += (System.nanoTime() - start) / 1e9;
                cpu = cpu.plus(server.cpu().minus(cpuBefore));
                millis.addAll(times);
            }
        } finally {
            threads.shutdown();
        }
    }

    private List<Double> sendUntil(long end) throws IOException {
        List<Double> times = new ArrayList<>();
        try (Client client = new Client(server.port())) {
            do {
                String body = bodies.apply(sent.incrementAndGet());
                long start = System.nanoTime();
                client.call("POST", path, body);
                times.add((System.nanoTime() - start) / 1e6);
            } while (System.nanoTime() < end);
        }
        return times;
    }

    double rate() {
        return millis.size() / seconds;
    }

    double p99() {
        return Bench.quantile(millis, 0.99);
    }

    void print(String what) {
        Bench.figure(what + ", " + CLIENTS + " clients", rate(), "calls/s");
        Bench.say(
                "    median %.1f ms, p99 %.1f ms, %.2f ms of the service's CPU a call",
                Bench.median(millis), p99(), cpu.toNanos() / 1e6 / millis.size());
    }
}
