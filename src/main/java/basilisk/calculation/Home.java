package basilisk.calculation;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;

/** The folder that holds the shipped rules and examples. */
public final class Home {
    private Home() {}

    /** The launcher names it. Under {@code java -jar} it is the nearest folder above the jar that has them. */
    public static Path folder() {
        String named = System.getProperty("basilisk.home");
        if (named != null) {
            return Path.of(named);
        }
        Path jar = Path.of(System.getProperty("java.class.path", "").split(java.io.File.pathSeparator, 2)[0])
                .toAbsolutePath();
        return Stream.iterate(jar, Objects::nonNull, Path::getParent)
                .limit(4)
                .filter(above ->
                        Files.isDirectory(above.resolve("rules")) && Files.isDirectory(above.resolve("examples")))
                .findFirst()
                .orElse(Path.of("."));
    }
}
