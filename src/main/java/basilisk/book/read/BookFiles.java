package basilisk.book.read;

import basilisk.book.Refusal;
import basilisk.value.Codes;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Reads a book from a JSON file, a workbook, one CSV file, or a folder or zip of them. */
public final class BookFiles {
    /** The most that a zip may unpack to, in bytes. */
    public static final long MAX_UNZIPPED = 32L << 30;

    /** The hidden sheet that holds a template's drop-down lists, and is no part of its book. */
    public static final String LISTS_SHEET = "basilisk_lists";

    /** How files of these kinds start. */
    private static final String ZIP = "PK\3\4";

    private static final String OLD_OFFICE = "\u00d0\u00cf\u0011\u00e0";

    private final @Nullable ColumnMap map;
    private final Notation notation;
    private final ReadLimits limits;

    public BookFiles(@Nullable ColumnMap map, Notation notation) {
        this(map, notation, ReadLimits.NONE);
    }

    public BookFiles(@Nullable ColumnMap map, Notation notation, ReadLimits limits) {
        this.limits = limits;
        this.map = map;
        this.notation = notation;
    }

    /** The files of a folder that can belong to a book. */
    public static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(Files::isRegularFile)
                    .filter(file -> !isHidden(String.valueOf(file.getFileName())))
                    .filter(file -> isCsv(file.toString()) || isOtherData(file.toString()))
                    .sorted()
                    .toList();
        }
    }

    public Submission read(Path path) throws IOException {
        String name = String.valueOf(path.getFileName());
        SortedMap<String, Encodings.Source> files = new TreeMap<>();
        BookBuilder book = new BookBuilder(new Allowance(limits));
        if (Files.isDirectory(path)) {
            filesIn(path)
                    .forEach(file -> files.put(String.valueOf(file.getFileName()), () -> Files.newInputStream(file)));
            return readAll(name, files, book);
        }
        if (hasExtension(name, ".json")) {
            return readJson(path);
        }
        String start;
        try (InputStream in = Files.newInputStream(path)) {
            start = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
        }
        if (start.equals(OLD_OFFICE)) {
            throw XlsxBook.oldOrLocked(path);
        }
        if (start.equals(ZIP) || hasExtension(name, ".zip") || hasExtension(name, ".xlsx")) {
            return readZip(path, book);
        }
        CsvGrid.read(name, () -> Files.newInputStream(path), entriesFor(name, true), notation, book);
        return submit(book);
    }

    private Submission readJson(Path path) throws IOException {
        if (map != null) {
            throw new Refusal(
                    "--map describes a CSV file or a sheet, and this book is JSON. Use our column names in it.");
        }
        try (Reader text = Encodings.open(() -> Files.newInputStream(path))) {
            return JsonBook.read(text, notation, limits);
        } catch (JsonProcessingException e) {
            throw new Refusal(String.valueOf(path.getFileName()), null, JsonBook.describe(e));
        }
    }

    private Submission readZip(Path path, BookBuilder book) throws IOException {
        String name = String.valueOf(path.getFileName());
        boolean namedZip = hasExtension(name, ".zip");
        try (Archive zip = new Archive(path, book.allowance())) {
            if (XlsxBook.isWorkbook(zip)) {
                new XlsxBook(name, map, notation, book).read(zip);
                return submit(book);
            }
            if (!namedZip) {
                throw XlsxBook.damaged(name);
            }
            SortedMap<String, Encodings.Source> files = new TreeMap<>();
            for (String entry : zip.entries()) {
                String file = entry.substring(Math.max(entry.lastIndexOf('/'), entry.lastIndexOf('\\')) + 1);
                if (!isHidden(file)
                        && (isCsv(file) || isOtherData(file))
                        && files.put(file, zip.source(entry)) != null) {
                    throw new Refusal(name + " holds " + Codes.quote(file) + " twice, in different folders. Keep one.");
                }
            }
            return readAll(name, files, book);
        } catch (ZipException | EOFException e) {
            throw namedZip
                    ? new Refusal(name + " is not a readable zip (" + e.getMessage()
                            + "). Make it again, without a password.")
                    : XlsxBook.damaged(name);
        }
    }

    private Submission readAll(String name, SortedMap<String, Encodings.Source> files, BookBuilder book)
            throws IOException {
        FireFiles fire = new FireFiles(book);
        Set<String> documents = fire.read(files, notation);
        files.keySet().removeAll(documents);
        if (documents.isEmpty() && files.keySet().stream().noneMatch(BookFiles::isCsv)) {
            throw new Refusal(
                    name
                            + " holds no CSV files. Save each table in it as a file such as exposures.csv, or give a workbook by itself.");
        }
        for (Map.Entry<String, Encodings.Source> file : files.entrySet()) {
            if (isCsv(file.getKey())) {
                CsvGrid.read(file.getKey(), file.getValue(), entriesFor(file.getKey(), false), notation, book);
            } else {
                book.warn(file.getKey() + " is not read: in a folder or zip only the CSV files are.");
            }
        }
        if (map != null) {
            map.checkFollowed(book);
        }
        return fire.submission();
    }

    private List<ColumnMap> entriesFor(String file, boolean alone) {
        return map == null ? List.of() : map.entriesFor(file, CsvGrid.namedAfter(file), alone);
    }

    private Submission submit(BookBuilder book) {
        if (map != null) {
            map.checkFollowed(book);
        }
        return new Submission(book.build(), Map.of(), Map.of());
    }

    public static boolean isCsv(String file) {
        return hasExtension(file, ".csv") || hasExtension(file, ".tsv");
    }

    public static boolean isOtherData(String file) {
        return Stream.of(".xlsx", ".xls", ".json", ".txt").anyMatch(extension -> hasExtension(file, extension));
    }

    /** What an operating system or an open spreadsheet leaves beside a file. */
    public static boolean isHidden(String file) {
        return file.startsWith(".") || file.startsWith("~$") || file.endsWith("~");
    }

    private static boolean hasExtension(String file, String extension) {
        return file.toLowerCase(Locale.ROOT).endsWith(extension);
    }
}
