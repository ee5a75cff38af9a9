package basilisk.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** What the benchmarks share: where things are, how to start a program, and how a figure is printed. */
record Bench(Path home, Path work, boolean quick) {
    static final String AS_OF = "2026-12-31";
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private interface Case {
        void run(Bench bench) throws Exception;
    }

    /** Takes the checkout, an empty folder, and the arguments of {@code scripts/bench}. */
    public static void main(String[] arguments) throws Exception {
        Map<String, Case> cases = new LinkedHashMap<>();
        cases.put("weights", Weights::run);
        cases.put("files", Runs::files);
        cases.put("scale", Runs::scale);
        cases.put("sets", Runs::sets);
        cases.put("start", Runs::start);
        cases.put("http", Calls::http);
        cases.put("predeal", Calls::preDeal);
        cases.put("reload", Reload::run);
        List<String> names = new ArrayList<>(List.of(arguments).subList(2, arguments.length));
        Bench bench = new Bench(Path.of(arguments[0]), Path.of(arguments[1]), names.removeIf("--quick"::equals));
        if (!cases.keySet().containsAll(names)) {
            System.err.println("usage: scripts/bench [--quick] [" + String.join("|", cases.keySet()) + "]...");
            System.exit(2);
        }
        say(
                "%d cores, Java %s%s",
                Runtime.getRuntime().availableProcessors(),
                Runtime.version(),
                bench.quick ? ". Quick form: too small and short to judge a target by." : "");
        // Warms the launcher's caches.
        bench.seconds(bench.basilisk(
                "run", bench.home.resolve("examples/bank"), "--as-of", AS_OF, "--out", bench.work.resolve("out")));
        for (String name : names.isEmpty() ? cases.keySet() : names) {
            say("%n%s", name);
            cases.get(name).run(bench);
        }
    }

    int size(int full, int small) {
        return quick ? small : full;
    }

    ProcessBuilder basilisk(Object... arguments) {
        return launcher(home, arguments);
    }

    /** Every run has the heap that the largest is allowed. */
    static ProcessBuilder launcher(Path checkout, Object... arguments) {
        ProcessBuilder program = new ProcessBuilder(checkout.resolve("basilisk").toString());
        Stream.of(arguments).forEach(argument -> program.command().add(argument.toString()));
        program.environment().merge("JAVA_OPTS", "-Xmx4g", (given, heap) -> heap + " " + given);
        return program;
    }

    /** Runs a program to its end, and fails if it does. */
    double seconds(ProcessBuilder program) throws IOException, InterruptedException {
        program.redirectErrorStream(true).redirectOutput(work.resolve("log").toFile());
        long start = System.nanoTime();
        if (program.start().waitFor() != 0) {
            throw new IllegalStateException(program.command() + " failed:\n" + Files.readString(work.resolve("log")));
        }
        return (System.nanoTime() - start) / 1e9;
    }

    String output(ProcessBuilder program) throws IOException, InterruptedException {
        seconds(program);
        return Files.readString(work.resolve("log"));
    }

    /** The sample bank, written once for all the benchmarks that use it. */
    Path sample(int exposures) throws IOException, InterruptedException {
        Path folder = work.resolve("sample-" + exposures);
        if (!Files.exists(folder)) {
            seconds(basilisk("sample", "--exposures", exposures, "--out", folder));
        }
        return folder;
    }

    static double quantile(List<Double> values, double share) {
        return values.stream().sorted().toList().get((int) Math.ceil(share * values.size()) - 1);
    }

    static double median(List<Double> values) {
        return quantile(values, 0.5);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
    static void say(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }

    static void figure(String what, double value, String unit) {
        String number =
                value >= 1000 ? String.format(Locale.ROOT, "%,.0f", value) : String.format(Locale.ROOT, "%.2f", value);
        say("  %-66s %12s %s", what, number, unit);
    }

    static void atLeast(String what, double value, double target) {
        say("  %-66s %12.3f   target at least %s: %s", what, value, target, value >= target ? "met" : "MISSED");
    }

    static void atMost(String what, double value, double target) {
        say("  %-66s %12.3f   target at most %s: %s", what, value, target, value <= target ? "met" : "MISSED");
    }
}
