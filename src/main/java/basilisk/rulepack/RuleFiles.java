package basilisk.rulepack;

import basilisk.book.Refusal;
import basilisk.book.read.BookFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files of every pack in a rules folder, held in memory. It does not change. */
public final class RuleFiles {
    private final SortedMap<String, PackFile> files = new TreeMap<>();

    /** Every trace and replay asks for it, so it is worked out once. */
    private volatile @Nullable String hash;

    private RuleFiles(Stream<PackFile> all) {
        all.forEach(file -> files.put(file.name(), file));
    }

    public static RuleFiles read(Path folder) {
        return new RuleFiles(PackSource.names(folder).stream().flatMap(pack -> ofPack(folder, pack).stream()));
    }

    /** {@code contents} are by path under the rules folder. */
    public static RuleFiles of(Map<String, byte[]> contents) {
        return new RuleFiles(contents.entrySet().stream().map(file -> file(file.getKey(), file.getValue())));
    }

    private static PackFile file(String name, byte[] content) {
        int slash = name.indexOf('/');
        return new PackFile(name.substring(0, slash), name.substring(slash + 1), content.clone());
    }

    /** One pack's own files, less notes and what editors leave behind. */
    static List<PackFile> ofPack(Path folder, String pack) {
        Path root = folder.resolve(pack);
        List<PackFile> found = new ArrayList<>();
        try (Stream<Path> tree = Files.walk(root, java.nio.file.FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : tree.filter(Files::isRegularFile).sorted().toList()) {
                String path = root.relativize(file).toString().replace('\\', '/');
                if (!path.endsWith(".md") && Stream.of(path.split("/")).noneMatch(BookFiles::isHidden)) {
                    found.add(new PackFile(pack, path, Files.readAllBytes(file)));
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new Refusal("The pack " + pack + " cannot be read: " + e.getMessage());
        }
        return found;
    }

    public List<String> packs() {
        return files.values().stream()
                .filter(file -> file.path().equals(PackSource.MANIFEST))
                .map(PackFile::pack)
                .sorted()
                .toList();
    }

    public PackSource source(String pack) {
        return PackSource.read(
                pack,
                packs(),
                name -> all().stream().filter(file -> file.pack().equals(name)).toList());
    }

    public Collection<PackFile> all() {
        return Collections.unmodifiableCollection(files.values());
    }

    /** The file of that path under the rules folder. */
    public @Nullable PackFile find(String name) {
        return files.get(name);
    }

    /** Of every name and all content. */
    public String hash() {
        String known = hash;
        if (known == null) {
            Hash all = new Hash();
            files.forEach((name, file) -> all.add(name).add(file.bytes()));
            known = all.hex();
            hash = known;
        }
        return known;
    }

    /** The names of the files that only one of the two has, or that differ. */
    public SortedSet<String> differences(RuleFiles other) {
        return Stream.concat(files.keySet().stream(), other.files.keySet().stream())
                .filter(name -> {
                    PackFile ours = find(name);
                    PackFile theirs = other.find(name);
                    return ours == null || theirs == null || !ours.hasContentOf(theirs);
                })
                .collect(Collectors.toCollection(TreeSet::new));
    }

    public RuleFiles without(Set<String> names) {
        return new RuleFiles(all().stream().filter(file -> !names.contains(file.name())));
    }

    /** The same files, but for those of these names, which are as {@code other} has them, or lacks them. */
    public RuleFiles taking(RuleFiles other, Set<String> names) {
        return new RuleFiles(Stream.concat(
                without(names).all().stream(), other.all().stream().filter(file -> names.contains(file.name()))));
    }

    /** The same files, with these added or replaced. */
    public RuleFiles with(Map<String, byte[]> changed) {
        return new RuleFiles(Stream.concat(all().stream(), of(changed).all().stream()));
    }
}
