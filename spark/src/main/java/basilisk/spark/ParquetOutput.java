package basilisk.spark;

import basilisk.book.Problem;
import basilisk.calculation.PartitionedCalculation;
import basilisk.calculation.partition.Bag;
import basilisk.calculation.partition.ResultBlock;
import basilisk.result.ResultTable;
import basilisk.value.Codes;
import basilisk.value.Value;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Writes the result tables and the problems as Parquet, and then {@code summary.json}. */
record ParquetOutput(SparkSession spark, Path folder) {
    private static final int ROWS_IN_A_FILE = 250_000;
    private static final StructType PART = StructType.fromDDL("amount double, weight double, cause string");
    private static final StructType PROBLEM = StructType.fromDDL(
            "severity string, `table` string, `row` int, `column` string, message string, line int, id string");

    void write(PartitionedCalculation calculation) throws IOException {
        int files = 1 + calculation.outcome().total().read() / ROWS_IN_A_FILE;
        files = Math.max(files, spark.sparkContext().defaultParallelism());
        for (ResultTable<?> table : calculation.tables()) {
            StructType schema = new StructType();
            for (ResultTable.Field field : table.fields()) {
                schema = schema.add(field.name(), type(field.kind()));
            }
            schema = schema.add("rules", DataTypes.createArrayType(DataTypes.StringType));
            write(table.name(), schema, calculation.rows(table).map(ParquetOutput::ofResult), files);
        }
        write("problems", PROBLEM, calculation.problems().map(ParquetOutput::ofProblem), files);
        // Whoever finds the summary can rely on the rest.
        FileSystem store = folder.getFileSystem(spark.sparkContext().hadoopConfiguration());
        Path draft = new Path(folder, "_summary.json");
        calculation.writeSummary(store.create(draft, false));
        if (!store.rename(draft, new Path(folder, "summary.json"))) {
            throw new IOException(draft + " cannot be renamed");
        }
    }

    private void write(String name, StructType schema, Bag<Row> rows, int files) {
        spark.createDataFrame(SparkBag.rddOf(rows).coalesce(files), schema)
                .write()
                .parquet(new Path(folder, name + ".parquet").toString());
    }

    private static DataType type(ResultTable.Kind kind) {
        return switch (kind) {
            case TEXT -> DataTypes.StringType;
            case NUMBER -> DataTypes.DoubleType;
            case FLAG -> DataTypes.BooleanType;
            case PARTS -> DataTypes.createArrayType(PART);
        };
    }

    private static Row ofResult(ResultBlock.Result result) {
        List<@Nullable Object> cells = new ArrayList<>();
        result.values().forEach(value -> cells.add(cell(value)));
        cells.add(result.rules().toArray(String[]::new));
        return RowFactory.create(cells.toArray());
    }

    private static @Nullable Object cell(Value value) {
        if (value instanceof Value.Quantity quantity) {
            return quantity.number();
        }
        if (value instanceof Value.Flag flag) {
            return flag.flag();
        }
        if (value instanceof Value.Parts parts) {
            return parts.parts().stream()
                    .map(part -> RowFactory.create(part.amount(), part.weight(), part.cause()))
                    .toArray(Row[]::new);
        }
        return value instanceof Value.Text text ? text.text() : null;
    }

    private static Row ofProblem(Problem p) {
        return RowFactory.create(Codes.of(p.severity()), p.table(), p.row(), p.column(), p.message(), p.line(), p.id());
    }
}
