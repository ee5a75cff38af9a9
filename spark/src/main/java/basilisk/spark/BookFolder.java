package basilisk.spark;

import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.book.Table;
import basilisk.book.read.BookFiles;
import basilisk.book.schema.Schema;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** The files of a book: for each table a CSV or Parquet file, or a folder of them. */
final class BookFolder {
    final Map<Table, List<Path>> csv = new LinkedHashMap<>();
    final Map<Table, List<Path>> parquet = new LinkedHashMap<>();
    final List<Problem> warnings = new ArrayList<>();

    private final FileSystem files;

    BookFolder(Path folder, Configuration hadoop) throws IOException {
        files = folder.getFileSystem(hadoop);
        if (!files.exists(folder) || !files.getFileStatus(folder).isDirectory()) {
            throw new Refusal("There is no folder at " + folder + ". Give one with a file or a folder for each table.");
        }
        for (FileStatus entry : entries(folder)) {
            String name = entry.getPath().getName();
            if (entry.isDirectory() || BookFiles.isCsv(name) || isParquet(name)) {
                add(entry);
            } else if (name.matches("(?i).*\\.json")) {
                throw new Refusal(name + " may hold FIRE records, which only run reads. Move it away, or use run.");
            } else if (BookFiles.isOtherData(name)) {
                warnings.add(
                        Problem.warning(null, null, name + " is not read: in a folder or zip only the CSV files are."));
            } else if (Schema.find(name.replaceFirst("\\..*", "")) != null) {
                throw new Refusal(
                        name + " is named after a table, and is neither CSV nor Parquet. Unpack it, or move it away.");
            }
        }
        if (csv.isEmpty() && parquet.isEmpty()) {
            throw new Refusal(folder
                    + " holds no tables. Save each in it under a name such as exposures.csv or exposures.parquet.");
        }
    }

    private void add(FileStatus entry) throws IOException {
        String name = entry.getPath().getName();
        Table table = Schema.find(name.replaceFirst("\\.[^.]*$", ""));
        if (table == null) {
            throw new Refusal(
                    name,
                    null,
                    "There is no such table. Name it after its table, or move it away. The tables are: "
                            + String.join(", ", Schema.names()) + ".");
        }
        if (csv.containsKey(table) || parquet.containsKey(table)) {
            throw new Refusal(table.name(), null, "The book holds this table twice. Merge the two.");
        }
        List<FileStatus> all = entry.isDirectory() ? entries(entry.getPath()) : List.of(entry);
        List<Path> paths = all.stream().map(FileStatus::getPath).toList();
        if (all.isEmpty() || all.stream().anyMatch(FileStatus::isDirectory)) {
            throw new Refusal(
                    table.name(),
                    null,
                    "Its folder is empty, or has folders in it. Put the table's files straight in it, each with all its columns.");
        } else if (paths.stream().anyMatch(path -> path.getName().startsWith("_"))) {
            throw new Refusal(
                    table.name(),
                    null,
                    "Spark passes over a file whose name starts with _. Rename it, or move it away.");
        } else if (paths.stream().allMatch(path -> BookFiles.isCsv(path.getName()))) {
            csv.put(table, paths);
        } else if (paths.stream().allMatch(path -> isParquet(path.getName()))) {
            parquet.put(table, paths);
        } else {
            throw new Refusal(
                    table.name(),
                    null,
                    "The files in its folder must all end in .csv, or all in .parquet. Move the others away.");
        }
    }

    private List<FileStatus> entries(Path folder) throws IOException {
        // Spark and Hadoop leave marks such as _SUCCESS beside their files.
        return Arrays.stream(files.listStatus(
                        folder, path -> !BookFiles.isHidden(path.getName()) && !isMark(path.getName())))
                .sorted(Comparator.comparing(entry -> entry.getPath().getName()))
                .toList();
    }

    private static boolean isMark(String name) {
        return name.startsWith("_") && !BookFiles.isCsv(name) && !isParquet(name);
    }

    private static boolean isParquet(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".parquet");
    }
}
