package basilisk.authoring;

import basilisk.rulepack.PackFile;
import basilisk.rulepack.RuleFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.SortedSet;
import java.util.UUID;

/** Writes changed rule files back to their folder. */
public final class RulesFolder {
    private RulesFolder() {}

    /** Touches only the files that differ, each whole or not at all, and returns their names. */
    public static SortedSet<String> save(Path folder, RuleFiles before, RuleFiles after) throws IOException {
        SortedSet<String> changed = before.differences(after);
        for (String name : changed) {
            Path target = folder.resolve(name);
            PackFile file = after.find(name);
            if (file == null) {
                Files.delete(target);
            } else {
                Files.createDirectories(Objects.requireNonNull(target.getParent()));
                Path draft = Files.write(target.resolveSibling("." + UUID.randomUUID()), file.bytes());
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            }
        }
        return changed;
    }
}
