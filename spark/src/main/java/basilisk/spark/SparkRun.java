package basilisk.spark;

import basilisk.book.Book;
import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.book.Table;
import basilisk.book.read.Notation;
import basilisk.book.read.Submission;
import basilisk.calculation.PartitionedCalculation;
import basilisk.calculation.Request;
import basilisk.calculation.partition.Block;
import basilisk.calculation.partition.Cut;
import basilisk.result.Outcome;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkThrowable;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import picocli.CommandLine;

/** The job that {@code spark-submit} starts. It exits as {@code basilisk run} does. */
public final class SparkRun {
    static final int COMPLETE = 0;
    static final int FAILED = 1;
    static final int UNUSABLE = 2;
    static final int ROWS_REJECTED = 3;

    /** Spark's names for a Parquet file that cannot be read, or does not fit the others of its table. */
    private static final List<String> BAD_FILES = List.of(
            "FAILED_READ_FILE", "CANNOT_READ_FILE_FOOTER", "CANNOT_MERGE", "COLUMN_ALREADY_EXISTS", "PARQUET_TYPE");

    private SparkRun() {}

    public static void main(String[] arguments) {
        PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
        PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        int status = execute(() -> SparkSession.builder().appName("Basilisk").getOrCreate(), out, err, arguments);
        if (SparkSession.getDefaultSession().isDefined()) {
            SparkSession.getDefaultSession().get().stop();
        }
        // A cluster manager takes any exit of a driver for a failure.
        if (status != COMPLETE) {
            System.exit(status);
        }
    }

    static int execute(Supplier<SparkSession> spark, PrintWriter out, PrintWriter err, String... arguments) {
        Arguments given = new Arguments();
        CommandLine line = new CommandLine(given).setExpandAtFiles(false);
        try {
            if (line.parseArgs(arguments).isUsageHelpRequested()) {
                line.usage(out);
                return COMPLETE;
            }
            Request request =
                    Request.of(new Submission(new Book(List.of(), List.of()), given.settings(), given.options));
            Outcome outcome = run(given, request, given.notation(), spark.get());
            outcome.problems()
                    .forEach(first -> err.println(printable(first) + " All problems are in problems.parquet."));
            Outcome.Count rows = outcome.total();
            out.println(
                    rows.read() + " rows read, " + rows.rejected() + " rejected. Results are in " + given.folder + ".");
            return outcome.isComplete() ? COMPLETE : ROWS_REJECTED;
        } catch (CommandLine.ParameterException wrong) {
            err.println("error: " + wrong.getMessage());
            line.usage(err);
            return UNUSABLE;
        } catch (Exception failure) { // Spark throws checked exceptions that it does not declare.
            return report(failure, err);
        }
    }

    private static Outcome run(Arguments given, Request request, Notation notation, SparkSession spark)
            throws IOException {
        JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        Configuration hadoop = context.hadoopConfiguration();
        Path folder = new Path(given.folder);
        FileSystem store = folder.getFileSystem(hadoop);
        if (store.exists(folder) && (store.getFileStatus(folder).isFile() || store.listStatus(folder).length > 0)) {
            throw new Refusal(folder + " is not an empty folder. Give --out a new one.");
        }
        BookFolder book = new BookFolder(new Path(given.book), hadoop);
        ShippedRules rules = ShippedRules.of(given.rules(), context);
        // A pack that cannot be loaded is refused before the book is read.
        rules.apply(request.pack());

        JavaRDD<Block> blocks = CsvInput.read(context, book.csv, notation);
        for (Map.Entry<Table, List<Path>> table : book.parquet.entrySet()) {
            blocks = blocks.union(ParquetInput.read(spark, table.getKey(), table.getValue(), notation));
        }
        int cores = context.defaultParallelism();
        Cut cut = Cut.of(new SparkBag<>(blocks, cores), cores, given.rowsInPart());
        List<Problem> found =
                Stream.concat(cut.problems().stream(), book.warnings.stream()).toList();
        PartitionedCalculation calculation =
                new PartitionedCalculation(new Cut(cut.contents(), cut.parcels(), found), request, rules);
        new ParquetOutput(spark, folder).write(calculation);
        return calculation.outcome();
    }

    /** What went wrong in a task comes wrapped in Spark's own exceptions. */
    private static int report(Exception failure, PrintWriter err) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof Refusal refusal) {
                refusal.problems().forEach(problem -> err.println(printable(problem)));
                return UNUSABLE;
            }
            if (cause instanceof IOException
                    || (cause instanceof SparkThrowable spark
                            && BAD_FILES.stream().anyMatch(String.valueOf(spark.getCondition())::startsWith))) {
                err.println("error: A file cannot be read or written: " + cause.getMessage());
                return UNUSABLE;
            }
        }
        err.println("error: The job failed. If a task ran out of memory, lower --part-rows or give executors more.");
        failure.printStackTrace(err);
        return FAILED;
    }

    /** A book's text must not steer the terminal. */
    private static String printable(Problem problem) {
        return problem.toString().replaceAll("\\p{Cc}", " ");
    }
}
