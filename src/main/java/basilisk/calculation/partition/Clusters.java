package basilisk.calculation.partition;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Finds the keys that are linked, however indirectly, without any one machine seeing all the links. */
final class Clusters {
    private Clusters() {}

    record Link(String from, String to) implements Serializable {}

    /**
     * Links each key that has links to one key of its cluster, the same for them all. Keys merge into a neighbour,
     * round after round, until the links that are left are so {@code few} that one task can hold them.
     */
    static Bag<Link> of(Bag<Link> links, int few) {
        return of(links.keep(), few, 0);
    }

    private static Bag<Link> of(Bag<Link> links, int few, int round) {
        if (links.count() <= few) {
            return links.inParts(link -> 0, Clusters::inMemory);
        }
        Bag<Link> merged = links.flatMap(link -> {
                    String first = first(link.from(), link.to(), round);
                    return Stream.of(new Link(link.from(), first), new Link(link.to(), first));
                })
                .reduce(Link::from, (one, other) -> new Link(one.from(), first(one.to(), other.to(), round)))
                .keep();
        Bag<Link> left = turn(turn(links, merged), merged)
                .flatMap(link -> link.from().equals(link.to()) ? Stream.<Link>empty() : Stream.of(link))
                .reduce(link -> link.from().length() + ":" + link.from() + link.to(), (one, same) -> one)
                .keep();
        return merged.join(
                Link::to,
                of(left, few, round + 1),
                Link::from,
                (link, root) ->
                        Stream.of(new Link(link.from(), root.orElse(link).to())));
    }

    /** Turns each link round, and puts what its start has merged into at its end. */
    private static Bag<Link> turn(Bag<Link> links, Bag<Link> merged) {
        return links.join(
                Link::from,
                merged,
                Link::from,
                (link, into) -> Stream.of(new Link(link.to(), into.orElseThrow().to())));
    }

    /** By kind, then in an order that is new each round, so that a long chain shrinks all along its length. */
    private static String first(String one, String other, int round) {
        int order = Character.compare(one.charAt(0), other.charAt(0));
        order = order != 0 ? order : Long.compare(scatter(one, round), scatter(other, round));
        return (order != 0 ? order : one.compareTo(other)) <= 0 ? one : other;
    }

    static long scatter(String key, int round) {
        return new SplittableRandom(((long) round << 32) + key.hashCode()).nextLong();
    }

    private static Stream<Link> inMemory(List<Link> links) {
        Map<String, String> parents = new HashMap<>();
        for (Link link : links) {
            String one = root(link.from(), parents);
            String other = root(link.to(), parents);
            // The least key is the root whatever the order of the links, so a task that is run again agrees.
            int order = one.compareTo(other);
            if (order != 0) {
                parents.put(order < 0 ? other : one, order < 0 ? one : other);
            }
        }
        return List.copyOf(parents.keySet()).stream().map(key -> new Link(key, root(key, parents)));
    }

    private static String root(String key, Map<String, String> parents) {
        String at = key;
        for (String parent = parents.get(at); parent != null; parent = parents.get(at)) {
            String above = parents.getOrDefault(parent, parent);
            parents.put(at, above);
            at = above;
        }
        return at;
    }
}
