package basilisk.rulepack;

import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.book.read.Yaml;
import basilisk.value.Codes;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A pack's files with those of the packs that it extends.
 *
 * @param rules the rule files in force, by path without ending
 * @param everything every rule file and manifest of the pack and its parents, replaced or not
 * @param cases the files of cases in force, by path
 * @param parent the pack that it extends
 */
public record PackSource(
        String name,
        String title,
        Map<String, String> options,
        SortedMap<String, PackFile> rules,
        List<PackFile> everything,
        SortedMap<String, PackFile> cases,
        @Nullable String parent) {

    public static final String MANIFEST = "pack.yaml";
    private static final String SHAPE = "It has the keys name, title, extends, without and options.";

    private record Manifest(
            @Nullable String name,
            @Nullable String title,
            @JsonProperty("extends") @Nullable String parent,
            @Nullable List<String> without,
            @Nullable Map<String, @Nullable String> options) {}

    /** A pack without cases or a parent. */
    public PackSource(
            String name,
            String title,
            Map<String, String> options,
            SortedMap<String, PackFile> rules,
            List<PackFile> everything) {
        this(name, title, options, rules, everything, new TreeMap<>(), null);
    }

    /** The rule file or file of cases that is in force under that path, in whichever format. */
    public @Nullable PackFile find(String path) {
        return cases.containsKey(path) ? cases.get(path) : rules.get(PackFile.stem(path));
    }

    /** The packs in a rules folder. */
    public static List<String> names(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> Files.isRegularFile(entry.resolve(MANIFEST)))
                    .map(entry -> String.valueOf(entry.getFileName()))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new Refusal(
                    "The rules folder " + folder + " cannot be read. Give --rules the folder that holds the packs.");
        }
    }

    public static PackSource read(Path folder, String name) {
        return read(name, names(folder), pack -> RuleFiles.ofPack(folder, pack));
    }

    static PackSource read(String name, List<String> names, Function<String, List<PackFile>> filesOf) {
        return read(name, names, filesOf, new ArrayList<>());
    }

    public static Refusal unknown(String name, Collection<String> names) {
        String known = names.isEmpty()
                ? " The rules folder holds no packs; a pack is a folder with a pack.yaml in it."
                : Codes.suggestion(name, names) + " The packs are: " + String.join(", ", names) + ".";
        return new Refusal(null, "pack", "There is no pack " + Codes.quote(name) + "." + known);
    }

    private static PackSource read(
            String name, List<String> names, Function<String, List<PackFile>> filesOf, List<String> children) {
        List<PackFile> own = names.contains(name) ? filesOf.apply(name) : List.of();
        PackFile file = own.stream()
                .filter(found -> found.path().equals(MANIFEST))
                .findFirst()
                .orElseThrow(() -> unknown(name, names));
        Manifest manifest = Yaml.read(file.bytes(), Manifest.class, file.name(), SHAPE);
        if (manifest.name() != null && !manifest.name().equals(name)) {
            throw new Refusal(file.name(), "name", "It differs from the folder's name. Write " + name + ".");
        }
        children.add(name);
        PackSource pack = new PackSource(
                name,
                Objects.toString(manifest.title(), name),
                new TreeMap<>(),
                new TreeMap<>(),
                new ArrayList<>(),
                new TreeMap<>(),
                manifest.parent());
        String parent = manifest.parent();
        if (parent != null) {
            if (children.contains(parent) || !names.contains(parent)) {
                throw new Refusal(
                        file.name(),
                        "extends",
                        Codes.quote(parent)
                                + " is not in the rules folder, or extends this pack in turn. Name another.");
            }
            pack.inherit(
                    read(parent, names, filesOf, children),
                    file,
                    Objects.requireNonNullElse(manifest.without(), List.of()));
        }
        if (manifest.options() != null) {
            manifest.options()
                    .forEach((key, value) -> pack.options.put(Codes.normalise(key), Objects.toString(value, "")));
        }
        pack.everything.add(file);
        pack.addOwnFiles(own);
        return pack;
    }

    private void inherit(PackSource parent, PackFile manifest, List<String> without) {
        options.putAll(parent.options);
        rules.putAll(parent.rules);
        cases.putAll(parent.cases);
        everything.addAll(parent.everything);
        for (String gone : without) {
            String path = String.valueOf(gone).replaceFirst("/$", "");
            Predicate<PackFile> named =
                    file -> file.path().equals(path) || file.path().startsWith(path + "/");
            boolean ofRules = rules.values().removeIf(named);
            // The copy of a pack that is kept with a calculation has no cases to leave out.
            boolean uncopied = parent.cases.isEmpty() && (path + "/").startsWith(PackFile.CASES);
            if (!cases.values().removeIf(named) && !ofRules && !uncopied) {
                throw new Refusal(
                        manifest.name(),
                        "without",
                        parent.name + " has no file or folder " + Codes.quote(path) + ". Correct the path.");
            }
        }
    }

    private void addOwnFiles(List<PackFile> own) {
        List<Problem> faults = new ArrayList<>();
        Set<String> stems = new HashSet<>();
        for (PackFile file : own) {
            if (file.path().equals(MANIFEST) || file.path().startsWith(PackFile.BASES)) {
                continue;
            }
            if (file.holdsCases()) {
                cases.put(file.path(), file);
                continue;
            }
            if (file.stem().equals(file.path())) {
                faults.add(
                        file.fault(
                                0,
                                null,
                                "The file would be skipped. End its name in .drl.csv, .drl.xlsx or .drl, or move it out of the pack."));
            } else if (!stems.add(file.stem())) {
                faults.add(file.fault(0, null, "The pack has this file in two formats. Keep one."));
            }
            rules.put(file.stem(), file);
            everything.add(file);
        }
        if (!faults.isEmpty()) {
            throw new Refusal(faults);
        }
    }

    /** The hash of what is in force: the rule files and the default options. */
    public String version() {
        Hash hash = new Hash();
        rules.values().forEach(file -> hash.add(file.path()).add(file.bytes()));
        options.forEach((key, value) -> hash.add(key).add(value));
        return hash.hex();
    }

    /** Writes a rules folder that holds this very pack. */
    public void copyTo(Path folder) throws IOException {
        for (PackFile file : everything) {
            Path target = folder.resolve(file.name());
            Files.createDirectories(Objects.requireNonNull(target.getParent()));
            Files.write(target, file.bytes());
        }
    }
}
