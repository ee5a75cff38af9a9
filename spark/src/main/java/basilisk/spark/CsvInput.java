package basilisk.spark;

import basilisk.book.Table;
import basilisk.book.read.Notation;
import basilisk.book.read.Pieces;
import basilisk.book.schema.Schema;
import basilisk.calculation.partition.Block;
import java.io.IOException;
import java.io.Serializable;
import java.net.URI;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;

/** One CSV file. One task reads it with the core's own reader, so that it means just what it means to {@code run}. */
record CsvInput(String table, URI file, boolean whole) implements Serializable {
    static JavaRDD<Block> read(JavaSparkContext spark, Map<Table, List<Path>> tables, Notation notation) {
        List<CsvInput> inputs = new ArrayList<>();
        tables.forEach((table, files) ->
                files.forEach(file -> inputs.add(new CsvInput(table.name(), file.toUri(), files.size() == 1))));
        Broadcast<SerializableConfiguration> hadoop =
                spark.broadcast(new SerializableConfiguration(spark.hadoopConfiguration()));
        return spark.parallelize(inputs, Math.max(1, inputs.size()))
                .flatMap(input -> input.blocks(hadoop.value().value(), notation));
    }

    private Iterator<Block> blocks(Configuration hadoop, Notation notation) throws IOException {
        Path path = new Path(file);
        return Block.of(
                path.getName(),
                0,
                Pieces.ofCsv(
                        Objects.requireNonNull(Schema.find(table)),
                        path.getName(),
                        () -> path.getFileSystem(hadoop).open(path),
                        notation,
                        whole));
    }
}
