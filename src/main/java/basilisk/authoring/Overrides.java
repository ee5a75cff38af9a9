package basilisk.authoring;

import basilisk.book.Problem;
import basilisk.rulepack.PackFile;
import basilisk.rulepack.RuleFiles;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Remembers which version of its parent's file each of a pack's files replaced, so that a later change of the parent
 * does not go unseen. Each note is a file of its own, so that two drafts never touch the same one.
 */
public final class Overrides {
    private Overrides() {}

    /** The files, with a note that the pack's file of that path answers to its parent's as that now is. */
    public static RuleFiles noted(RuleFiles files, String pack, String path) {
        PackFile replaced = replaced(files, pack, path);
        return replaced == null
                ? files
                : files.with(Map.of(note(pack, replaced), (replaced.hash() + "\n").getBytes(StandardCharsets.UTF_8)));
    }

    /** The same for each of the pack's files. Notes on what it no longer overrides go. */
    public static RuleFiles allNoted(RuleFiles files, String pack) {
        RuleFiles noted = files.without(files.all().stream()
                .map(PackFile::name)
                .filter(name -> name.startsWith(pack + "/" + PackFile.BASES))
                .collect(Collectors.toSet()));
        for (PackFile file : ownFiles(files, pack)) {
            noted = noted(noted, pack, file.path());
        }
        return noted;
    }

    /** A warning for each of the pack's files whose parent has changed since, or is not known not to have. */
    public static List<Problem> stale(RuleFiles files, String pack) {
        List<Problem> warnings = new ArrayList<>();
        for (PackFile file : ownFiles(files, pack)) {
            PackFile replaced = replaced(files, pack, file.path());
            PackFile note = files.find(note(pack, file));
            if (replaced == null && note != null) {
                warnings.add(Problem.warning(
                        file.name(),
                        null,
                        pack
                                + " overrode a file that its parent no longer has. If that has moved, both now apply: move or remove this one, and run rules reviewed "
                                + pack + "."));
            }
            if (replaced != null && (note == null || !note.text().strip().equals(replaced.hash()))) {
                String why = note == null ? ", and has no note of which version" : ", which has changed since";
                warnings.add(Problem.warning(
                        file.name(),
                        null,
                        pack + " overrides " + replaced.name() + why
                                + ". Compare the two with rules diff, carry over what applies, and run rules reviewed "
                                + pack + "."));
            }
        }
        return warnings;
    }

    /** The names that a table has in either format, and that of its note. */
    public static Set<String> belongingTo(String name) {
        String[] parts = name.replaceFirst("\\.drl\\.(csv|xlsx)$", "").split("/", 2);
        String stem = parts[0] + "/" + parts[1];
        return Set.copyOf(List.of(
                name, stem + ".drl.csv", stem + ".drl.xlsx", parts[0] + "/" + PackFile.BASES + parts[1] + ".txt"));
    }

    private static List<PackFile> ownFiles(RuleFiles files, String pack) {
        return files.source(pack).rules().values().stream()
                .filter(file -> file.pack().equals(pack))
                .toList();
    }

    private static @Nullable PackFile replaced(RuleFiles files, String pack, String path) {
        String parent = files.source(pack).parent();
        PackFile file = parent == null ? null : files.source(parent).find(path);
        return file == null || file.holdsCases() ? null : file;
    }

    private static String note(String pack, PackFile replaced) {
        return pack + "/" + PackFile.BASES + replaced.stem() + ".txt";
    }
}
