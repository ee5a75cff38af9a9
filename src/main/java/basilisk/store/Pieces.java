package basilisk.store;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.Optional;
import java.util.stream.Stream;

/** The pieces of one calculation, in memory or in the database. */
@FunctionalInterface
public interface Pieces {
    Optional<Piece> find(String name, int n);

    /** A piece that the calculation's record says is there. */
    default byte[] get(String name, int n) {
        return find(name, n)
                .orElseThrow(() ->
                        new Unavailable("A stored piece of " + name + " is missing. Run basilisk audit verify.", null))
                .content();
    }

    /** The file that the pieces of one name make. */
    @SuppressWarnings("JdkObsolete") // SequenceInputStream takes nothing but an Enumeration.
    default InputStream open(String name) {
        Iterator<InputStream> parts = Stream.concat(
                        Stream.of(get(name, 0)),
                        Stream.iterate(1, n -> n + 1)
                                .map(n -> find(name, n))
                                .takeWhile(Optional::isPresent)
                                .map(piece -> piece.orElseThrow().content()))
                .<InputStream>map(ByteArrayInputStream::new)
                .iterator();
        return new SequenceInputStream(new Enumeration<>() {
            @Override
            public boolean hasMoreElements() {
                return parts.hasNext();
            }

            @Override
            public InputStream nextElement() {
                return parts.next();
            }
        });
    }
}
