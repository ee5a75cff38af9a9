package basilisk.spark;

import basilisk.calculation.partition.Bag;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.storage.StorageLevel;
import scala.Tuple2;

/** A bag as an RDD, whose shuffles make {@code parts} partitions. */
record SparkBag<T>(JavaRDD<T> rdd, int parts) implements Bag<T> {
    static <T> JavaRDD<T> rddOf(Bag<T> bag) {
        return ((SparkBag<T>) bag).rdd;
    }

    private <R> Bag<R> with(JavaRDD<R> next) {
        return new SparkBag<>(next, parts);
    }

    private static <K, T> JavaPairRDD<K, T> keyed(JavaRDD<T> items, Task<T, K> key) {
        return items.mapToPair(item -> new Tuple2<>(key.apply(item), item));
    }

    @Override
    public <R> Bag<R> flatMap(Task<T, Stream<R>> task) {
        return with(rdd.flatMap(item -> task.apply(item).iterator()));
    }

    @Override
    public Bag<T> reduce(Task<T, String> key, Merge<T> merge) {
        return with(keyed(rdd, key).reduceByKey(merge::apply, parts).values());
    }

    @Override
    public <U, R> Bag<R> join(Task<T, String> key, Bag<U> others, Task<U, String> theirKey, Match<T, U, R> match) {
        return with(keyed(rdd, key)
                .leftOuterJoin(keyed(rddOf(others), theirKey), parts)
                .values()
                .flatMap(pair -> match.apply(
                                pair._1(), Optional.ofNullable(pair._2().orNull()))
                        .iterator()));
    }

    @Override
    public <R> Bag<R> inParts(Task<T, Integer> part, Task<List<T>, Stream<R>> task) {
        // The hash of a part's number is that number, so each part has a partition to itself.
        return with(keyed(rdd, part)
                .partitionBy(new HashPartitioner(parts))
                .values()
                .mapPartitions(items -> {
                    List<T> all = new ArrayList<>();
                    items.forEachRemaining(all::add);
                    return all.isEmpty()
                            ? Collections.<R>emptyIterator()
                            : task.apply(all).iterator();
                }));
    }

    @Override
    public Bag<T> plus(Bag<T> others) {
        return with(rdd.union(rddOf(others)));
    }

    @Override
    public Bag<T> plus(List<T> few) {
        return with(rdd.union(JavaSparkContext.fromSparkContext(rdd.context()).parallelize(few, 1)));
    }

    @Override
    public Bag<T> over(int wanted) {
        return new SparkBag<>(rdd, wanted);
    }

    @Override
    public Bag<T> keep() {
        // Memory is left to the part that a task is calculating.
        return with(rdd.persist(StorageLevel.DISK_ONLY()));
    }

    @Override
    public long count() {
        return rdd.count();
    }

    @Override
    public List<T> collect() {
        return rdd.collect();
    }

    @Override
    public Iterator<T> inOrder(Order<T> order) {
        // The driver holds one partition at a time, and a few items do not need many.
        int pieces = (int) (1 + rdd.count() / 100_000);
        return rdd.mapToPair(item -> new Tuple2<>(item, true))
                .sortByKey(order, true, pieces)
                .keys()
                .toLocalIterator();
    }
}
