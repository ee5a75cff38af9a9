package basilisk.cli;

import basilisk.book.BadValue;
import basilisk.book.Refusal;
import basilisk.book.Types;
import basilisk.book.read.Submission;
import basilisk.calculation.Request;
import basilisk.rulepack.PackFile;
import basilisk.rulepack.PackSource;
import basilisk.rulepack.RuleFiles;
import basilisk.value.Codes;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One side of {@code rules diff}: a pack, and the date to calculate on, if it has its own. */
record DiffSide(RuleFiles files, String pack, @Nullable String date) {
    /** {@code pack} is the one to take from a rules folder. */
    static DiffSide of(String text, Path rules, String pack) {
        int at = text.lastIndexOf('@');
        boolean dated = at > 0 && !Files.isDirectory(Path.of(text));
        String name = dated ? text.substring(0, at) : text;
        String date = dated ? date(text.substring(at + 1)) : null;
        Path folder = Path.of(name).toAbsolutePath().normalize();
        boolean isPack = Files.isRegularFile(folder.resolve(PackSource.MANIFEST));
        List<String> known = Files.isDirectory(rules) ? PackSource.names(rules) : List.of();
        if (known.contains(name)) {
            if (isPack && !folder.equals(rules.resolve(name).toAbsolutePath().normalize())) {
                throw new Refusal(name + " is both a pack in " + rules + " and a folder here. Write ./" + name + " or "
                        + rules.resolve(name) + ".");
            }
            return new DiffSide(RuleFiles.read(rules), name, date);
        }
        if (isPack) {
            RuleFiles beside = RuleFiles.read(Objects.requireNonNull(folder.getParent()));
            return new DiffSide(
                    known.isEmpty() ? beside : withParents(beside, RuleFiles.read(rules)),
                    String.valueOf(folder.getFileName()),
                    date);
        }
        if (!Files.isDirectory(folder)) {
            throw new Refusal("There is no pack or folder " + Codes.quote(name) + "." + Codes.suggestion(name, known)
                    + " Give a pack's name, a rules folder, or a pack's own folder.");
        }
        return new DiffSide(RuleFiles.read(folder), pack, date);
    }

    /** A parent that does not stand beside the pack comes from the rules folder. */
    private static RuleFiles withParents(RuleFiles beside, RuleFiles rules) {
        List<String> packs = beside.packs();
        return beside.taking(
                rules,
                rules.all().stream()
                        .filter(file -> !packs.contains(file.pack()))
                        .map(PackFile::name)
                        .collect(Collectors.toSet()));
    }

    private static String date(String text) {
        try {
            return Types.DATE.parse(text).toString();
        } catch (BadValue bad) {
            throw new Refusal("After @ comes a date: " + bad.reason());
        }
    }

    PackSource source() {
        return files.source(pack);
    }

    Request request(Submission submission) {
        Map<String, String> settings = date == null ? Map.of("pack", pack) : Map.of("pack", pack, "as_of", date);
        return Request.of(submission.overridden(settings, Map.of()));
    }
}
