package basilisk.spark;

import basilisk.book.Refusal;
import basilisk.book.Table;
import basilisk.book.read.Notation;
import basilisk.book.read.Pieces;
import basilisk.book.schema.Schema;
import basilisk.calculation.partition.Block;
import basilisk.value.Codes;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DateType;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;

/** Reads a table's Parquet files. A number is taken as it is; text is read as a cell of a CSV file would be. */
record ParquetInput(String name, List<String> headings, Notation notation) implements Serializable {
    static JavaRDD<Block> read(SparkSession spark, Table table, List<Path> files, Notation notation) {
        // Without merging, a column that the first file lacks would be lost. Spark takes each path for a pattern.
        Dataset<Row> rows = spark.read()
                .option("mergeSchema", true)
                .option("ignoreCorruptFiles", false)
                .option("ignoreMissingFiles", false)
                .parquet(files.stream()
                        .map(file -> file.toString().replaceAll("[\\\\{}\\[\\]*?]", "\\\\$0"))
                        .toArray(String[]::new));
        List<Column> columns = new ArrayList<>();
        for (StructField field : rows.schema().fields()) {
            columns.add(readable(table, field));
        }
        columns.add(rows.metadataColumn("_metadata").getField("file_name"));
        columns.add(rows.metadataColumn("_metadata").getField("row_index"));
        ParquetInput input = new ParquetInput(table.name(), List.of(rows.columns()), notation);
        // Even a table with no rows has to be known, with what is wrong in its headings.
        List<Block> empty = new ArrayList<>();
        input.blocks(files.get(0).getName(), 0, List.of()).forEachRemaining(empty::add);
        return rows.select(columns.toArray(Column[]::new))
                .javaRDD()
                .mapPartitions(some -> input.new Blocks(some))
                .flatMap(blocks -> blocks)
                .union(JavaSparkContext.fromSparkContext(spark.sparkContext()).parallelize(empty, 1));
    }

    private static Column readable(Table table, StructField field) {
        DataType type = field.dataType();
        Column column = functions.col("`" + field.name().replace("`", "``") + "`");
        if (type instanceof NumericType || type instanceof StringType) {
            return column;
        }
        if (type instanceof BooleanType || type instanceof DateType || type instanceof NullType) {
            return column.cast("string");
        }
        if (table.column(Codes.normalise(field.name())) == null) {
            return functions.lit("");
        }
        throw new Refusal(
                table.name(),
                field.name(),
                "Its type is " + type.simpleString() + ". Store it as text, a number, a boolean or a date.");
    }

    private Iterator<Block> blocks(String file, long before, List<List<Pieces.Cell>> records) {
        Table table = Objects.requireNonNull(Schema.find(name));
        int start = Math.toIntExact(before);
        return Block.of(file, start, Pieces.ofCells(table, file, start, headings, records, notation));
    }

    private static Pieces.Cell cell(@Nullable Object value) {
        if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            // As its shortest decimal, so that a float 0.1 is 0.1, and an id 7.0 is 7.
            BigDecimal decimal = new BigDecimal(number.toString()).stripTrailingZeros();
            return new Pieces.Cell(Math.abs(decimal.scale()) < 40 ? decimal.toPlainString() : decimal.toString(), true);
        }
        return new Pieces.Cell(Objects.toString(value, ""), value instanceof Number);
    }

    /** Gathers a partition's rows into runs that follow each other in one file. */
    private final class Blocks implements Iterator<Iterator<Block>> {
        private final Iterator<Row> rows;
        private @Nullable Row next;

        Blocks(Iterator<Row> rows) {
            this.rows = rows;
            next = rows.hasNext() ? rows.next() : null;
        }

        @Override
        public boolean hasNext() {
            return next != null;
        }

        @Override
        public Iterator<Block> next() {
            Row row = Objects.requireNonNull(next);
            int width = headings.size();
            String file = row.getString(width);
            long before = row.getLong(width + 1);
            List<List<Pieces.Cell>> records = new ArrayList<>();
            while (row != null
                    && records.size() < Block.ROWS
                    && row.getString(width).equals(file)
                    && row.getLong(width + 1) == before + records.size()) {
                records.add(IntStream.range(0, width)
                        .mapToObj(row::get)
                        .map(ParquetInput::cell)
                        .toList());
                row = rows.hasNext() ? rows.next() : null;
            }
            next = row;
            return blocks(file, before, records);
        }
    }
}
