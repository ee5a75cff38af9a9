package basilisk.calculation.partition;

import java.io.Serializable;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Items spread over many machines, in no order: all that a partitioned calculation asks of an engine such as Spark.
 * Items and functions are serialisable, and a function may be run more than once.
 */
public interface Bag<T> {
    /** A function that can be sent to another machine. */
    @FunctionalInterface
    interface Task<T, R> extends Serializable {
        R apply(T item);
    }

    /** The same, of two items. */
    @FunctionalInterface
    interface Merge<T> extends Serializable {
        T apply(T one, T other);
    }

    /** The same, of an item and its match if it has one. */
    @FunctionalInterface
    interface Match<T, U, R> extends Serializable {
        Stream<R> apply(T item, Optional<U> match);
    }

    /** An order that can be sent to another machine. */
    @FunctionalInterface
    interface Order<T> extends Comparator<T>, Serializable {}

    <R> Bag<R> flatMap(Task<T, Stream<R>> task);

    /** One item for each key. {@code merge} is commutative and associative. */
    Bag<T> reduce(Task<T, String> key, Merge<T> merge);

    /** Shows each item every one of the {@code others} with its key, or that there is none. */
    <U, R> Bag<R> join(Task<T, String> key, Bag<U> others, Task<U, String> theirKey, Match<T, U, R> match);

    /** Runs {@code task} once for each part that has items, on all of them. Parts are numbered from 0. */
    <R> Bag<R> inParts(Task<T, Integer> part, Task<List<T>, Stream<R>> task);

    Bag<T> plus(Bag<T> others);

    /** These items and a few more. */
    Bag<T> plus(List<T> few);

    /** The same items. This bag, and those made from it, share their work among so many parts. */
    Bag<T> over(int parts);

    /** The same items, stored so that they are worked out only once. */
    Bag<T> keep();

    long count();

    /** Brings every item to the caller, so it is for few. */
    List<T> collect();

    /** Brings the items to the caller in order, some at a time. */
    Iterator<T> inOrder(Order<T> order);

    default <R> Bag<R> map(Task<T, R> task) {
        return flatMap(item -> Stream.of(task.apply(item)));
    }

    default <R> Bag<R> only(Class<R> type) {
        return flatMap(item -> type.isInstance(item) ? Stream.of(type.cast(item)) : Stream.empty());
    }
}
