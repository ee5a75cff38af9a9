package basilisk.calculation.partition;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A bag on one machine that is as awkward as a cluster: it shuffles its items, and sends them as bytes. */
public final class ListBag<T> implements Bag<T> {
    private final List<T> items;

    public ListBag(List<T> given) {
        items = new ArrayList<>(given);
        Collections.shuffle(items, new Random(items.size()));
    }

    @SuppressWarnings("unchecked") // What is read is what was written.
    private static <T> T sent(T value) {
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
                out.writeObject(value);
            }
            return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }

    @Override
    public <R> Bag<R> flatMap(Task<T, Stream<R>> task) {
        return new ListBag<>(items.stream().flatMap(sent(task)::apply).toList());
    }

    @Override
    public Bag<T> reduce(Task<T, String> key, Merge<T> merge) {
        return new ListBag<>(List.copyOf(items.stream()
                .collect(Collectors.toMap(sent(key)::apply, item -> item, sent(merge)::apply))
                .values()));
    }

    @Override
    public <U, R> Bag<R> join(Task<T, String> key, Bag<U> others, Task<U, String> theirKey, Match<T, U, R> match) {
        Map<String, List<Optional<U>>> theirs = others.collect().stream()
                .collect(Collectors.groupingBy(theirKey::apply, Collectors.mapping(Optional::of, Collectors.toList())));
        Match<T, U, R> there = sent(match);
        return new ListBag<>(items.stream()
                .flatMap(item -> theirs.getOrDefault(key.apply(item), List.of(Optional.empty())).stream()
                        .flatMap(other -> there.apply(item, other)))
                .toList());
    }

    @Override
    public <R> Bag<R> inParts(Task<T, Integer> part, Task<List<T>, Stream<R>> task) {
        return new ListBag<>(items.stream().collect(Collectors.groupingBy(part::apply)).values().stream()
                .flatMap(some -> sent(sent(task).apply(sent(some)).toList()).stream())
                .toList());
    }

    @Override
    public Bag<T> plus(Bag<T> others) {
        return plus(others.collect());
    }

    @Override
    public Bag<T> plus(List<T> few) {
        return new ListBag<>(Stream.concat(items.stream(), few.stream()).toList());
    }

    @Override
    public Bag<T> over(int parts) {
        return this;
    }

    @Override
    public Bag<T> keep() {
        return this;
    }

    @Override
    public long count() {
        return items.size();
    }

    @Override
    public List<T> collect() {
        return List.copyOf(items);
    }

    @Override
    public Iterator<T> inOrder(Order<T> order) {
        return items.stream().sorted(sent(order)).iterator();
    }
}
