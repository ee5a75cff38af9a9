package basilisk.testing;

import static org.assertj.core.api.Assertions.assertThat;

import basilisk.rulepack.PackSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A copy of the shipped rules that a test may edit. */
public record RulesCopy(Path folder) {
    public static final String RATED_BANKS = "basel-2017/credit/counterparty/50-rated-banks.drl.csv";

    public static RulesCopy in(Path parent) throws IOException {
        Path folder = parent.resolve("rules");
        try (Stream<Path> tree = Files.walk(Books.RULES)) {
            for (Path path : tree.toList()) {
                Files.copy(path, folder.resolve(Books.RULES.relativize(path).toString()));
            }
        }
        return new RulesCopy(folder);
    }

    /** So that a weight can change without its cases. */
    public RulesCopy withoutCases() throws IOException {
        try (Stream<Path> tree = Files.walk(folder)) {
            for (Path file :
                    tree.filter(path -> path.getParent().endsWith("cases")).toList()) {
                Files.delete(file);
            }
        }
        for (String pack : PackSource.names(folder)) {
            Path manifest = folder.resolve(pack).resolve("pack.yaml");
            Files.writeString(manifest, Files.readString(manifest).replaceAll("(?m)^ *- cases.*\\n", ""));
        }
        return this;
    }

    public RulesCopy replace(String file, String from, String to) throws IOException {
        String text = Files.readString(folder.resolve(file));
        assertThat(text).contains(from);
        return write(file, text.replace(from, to));
    }

    public RulesCopy write(String file, String text) throws IOException {
        Files.createDirectories(folder.resolve(file).getParent());
        Files.writeString(folder.resolve(file), text);
        return this;
    }

    /** The line, from 1, on which the text first stands. */
    public int lineOf(String file, String text) throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve(file));
        return 1
                + IntStream.range(0, lines.size())
                        .filter(i -> lines.get(i).contains(text))
                        .findFirst()
                        .orElseThrow();
    }
}
