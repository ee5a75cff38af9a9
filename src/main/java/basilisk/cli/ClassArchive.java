package basilisk.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/**
 * Archives the classes that this run has loaded, so that later commands map them instead of reading and verifying
 * each. The launcher asks for it, and has Java list the classes. Losing the archive only costs time.
 */
final class ClassArchive {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    /**
     * The compilers of DRL, which are large and seldom needed; and generated method handles, on which Java 17 crashes
     * once a profiler or another agent is attached.
     */
    private static final Pattern LEFT_OUT = Pattern.compile(
            "^@lambda-form-invoker|BoundMethodHandle\\$Species_|org/eclipse/jdt/|com/github/javaparser/"
                    + "|com/sun/(tools|source)/|org/(antlr|mvel2)/|org/drools/(compiler|drl|mvel|mvelcompiler|model/codegen)/");

    private ClassArchive() {}

    /** A run that was refused has loaded too little to be worth keeping. */
    static void makeIfAsked(boolean calculated) {
        String archive = System.getProperty("basilisk.archive");
        if (archive == null) {
            return;
        }
        String own = archive + "." + ProcessHandle.current().pid();
        Path list = Path.of(own + ".list");
        Path draft = Path.of(own + ".draft");
        try {
            try {
                if (calculated
                        && Files.readString(list, StandardCharsets.ISO_8859_1).contains("org/drools/")) {
                    if (!dump(list, draft)) {
                        // An empty archive tells the launcher not to try again.
                        Files.deleteIfExists(draft);
                        Files.createFile(draft);
                    }
                    Files.move(draft, Path.of(archive), StandardCopyOption.ATOMIC_MOVE);
                }
            } finally {
                Files.deleteIfExists(list);
                Files.deleteIfExists(draft);
            }
        } catch (IOException unwritable) {
            // The run itself is complete, and the next one tries again.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static boolean dump(Path list, Path draft) throws IOException, InterruptedException {
        // Java is still adding to the list, so the dump reads a copy of its whole lines.
        String classes = Files.readString(list, StandardCharsets.ISO_8859_1);
        Files.delete(list);
        List<String> lines = classes.substring(0, classes.lastIndexOf('\n') + 1)
                .lines()
                .filter(LEFT_OUT.asPredicate().negate())
                .toList();
        // Java 17's dump can crash on a lambda whose class it has had to pass over.
        return dump(lines, list, draft)
                || dump(lines.stream().filter(line -> !line.startsWith("@")).toList(), list, draft);
    }

    private static boolean dump(List<String> lines, Path list, Path draft) throws IOException, InterruptedException {
        Files.write(list, lines, StandardCharsets.ISO_8859_1);
        Process dump = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xshare:dump",
                        "-Xmx1g",
                        "-XX:+SuppressFatalErrorMessage",
                        "-XX:-CreateCoredumpOnCrash",
                        "-XX:SharedClassListFile=" + list,
                        "-XX:SharedArchiveFile=" + draft,
                        "-cp",
                        System.getProperty("java.class.path"))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            return dump.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS) && dump.exitValue() == 0;
        } finally {
            dump.destroyForcibly();
        }
    }
}
