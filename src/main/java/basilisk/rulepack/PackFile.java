package basilisk.rulepack;

import basilisk.book.Problem;
import basilisk.book.read.Encodings;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A file of a pack, read once so that an edit on disk cannot change a calculation under way. */
public final class PackFile {
    /** The folder of a pack's cases. */
    public static final String CASES = "cases/";
    /** The folder of its notes on which versions of its parent's files it overrides. */
    public static final String BASES = "bases/";

    private final String pack;
    private final String path;
    private final byte[] content;

    PackFile(String pack, String path, byte[] content) {
        this.pack = pack;
        this.path = path;
        this.content = content;
    }

    /** The pack whose folder holds it. */
    public String pack() {
        return pack;
    }

    /** Its path inside its pack. */
    public String path() {
        return path;
    }

    /** Its path under the rules folder. */
    public String name() {
        return pack + "/" + path;
    }

    public String folder() {
        return path.substring(0, Math.max(path.lastIndexOf('/'), 0));
    }

    /** The path without the ending that says its format: what a file of a child pack has to match to replace it. */
    public String stem() {
        return stem(path);
    }

    static String stem(String path) {
        return path.replaceFirst("\\.drl(\\.csv|\\.xlsx)?$", "");
    }

    public boolean holdsCases() {
        return path.startsWith(CASES) && path.endsWith(".csv");
    }

    public String hash() {
        return new Hash().add(content).hex();
    }

    boolean hasContentOf(PackFile other) {
        return Arrays.equals(content, other.content);
    }

    public byte[] bytes() {
        return content.clone();
    }

    public String text() {
        return Encodings.text(content);
    }

    public Problem fault(int line, @Nullable String column, String message) {
        return new Problem(Problem.Severity.ERROR, name(), line == 0 ? null : line, column, message, null, null);
    }
}
