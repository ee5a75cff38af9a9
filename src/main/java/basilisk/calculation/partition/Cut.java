package basilisk.calculation.partition;

import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.book.Table;
import basilisk.book.read.Pieces;
import basilisk.book.schema.Counterparties;
import basilisk.book.schema.Crif;
import basilisk.book.schema.FxRates;
import basilisk.book.schema.Schema;
import basilisk.calculation.partition.Clusters.Link;
import java.io.Serializable;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A book cut into closed parts: each row goes to the part of the cluster that its {@link Ties} put it in.
 *
 * @param parcels the rows, the copies, and the questions of part to part
 * @param problems those found in reading that are on no row
 */
public record Cut(Contents contents, Bag<Parcel> parcels, List<Problem> problems) {
    private static final int MOST_COMMON_ROWS = 100_000;

    private record Named(String party, boolean listed) implements Serializable {}

    private record Need(String key, int asker) implements Serializable {}

    /** Makes at least {@code leastParts} parts, and enough to have about {@code rowsInPart} rows in each. */
    public static Cut of(Bag<Block> read, int leastParts, int rowsInPart) {
        Bag<Block> blocks = read.keep();
        List<Block.Label> files = blocks.map(block -> block.label)
                .reduce(Block.Label::key, Block.Label::plus)
                .collect();
        long total = files.stream().mapToLong(Block.Label::rows).sum();
        if (total > Integer.MAX_VALUE) {
            throw Refusal.pastLimit(
                    "The book has more than " + Integer.MAX_VALUE + " rows in all its tables, which is the limit.");
        }
        Map<String, Integer> sizes = new HashMap<>();
        Map<String, Integer> starts = new HashMap<>();
        Map<String, Block.Label> tables = new HashMap<>();
        for (Block.Label file :
                files.stream().sorted(Comparator.comparing(Block.Label::key)).toList()) {
            starts.put(file.key(), sizes.getOrDefault(file.table(), 0));
            sizes.merge(file.table(), (int) file.rows(), Integer::sum);
            tables.merge(file.table(), file, Block.Label::plus);
        }
        tables.forEach((name, table) -> Pieces.checkAgree(Objects.requireNonNull(Schema.find(name)), table.writings()));
        check(new Contents(sizes, List.of()));
        int parts = (int) Math.max(leastParts, (total + rowsInPart - 1) / rowsInPart);
        Bag<LooseRow> common = rows(blocks, starts, true);
        return new Cut(
                new Contents(sizes, List.copyOf(common.collect())),
                route(rows(blocks.over(parts), starts, false), parts, rowsInPart),
                files.stream()
                        .flatMap(file -> file.problems().stream())
                        .distinct()
                        .toList());
    }

    private static void check(Contents book) {
        for (Table table : Contents.COMMON) {
            if (book.size(table) > MOST_COMMON_ROWS) {
                throw Refusal.pastLimit(table + " has more than " + MOST_COMMON_ROWS
                        + " rows, which is the limit for a table that every part needs. Give fewer.");
            }
        }
        if (book.size(Crif.TABLE) > 0 && book.size(FxRates.TABLE) == 0) {
            throw new Refusal(
                    FxRates.TABLE.name(),
                    null,
                    "A book in parts cannot take its rates from the amounts in crif. Add this table, with a rate for each currency.");
        }
    }

    private static Bag<LooseRow> rows(Bag<Block> blocks, Map<String, Integer> starts, boolean common) {
        return blocks.flatMap(block -> {
            int start = Objects.requireNonNull(starts.get(block.label.key()));
            return Contents.COMMON.contains(Schema.find(block.label.table())) == common
                    ? block.rows.stream().map(row -> row.after(start))
                    : Stream.empty();
        });
    }

    private static Bag<Parcel> route(Bag<LooseRow> rows, int parts, int few) {
        Bag<Link> clusters = Clusters.of(links(rows), few).keep();
        Bag<Parcel.Delivery> own = rows.join(
                        LooseRow::anchor,
                        clusters,
                        Link::from,
                        (row, cluster) ->
                                Stream.of(new Parcel.Delivery(partOf(row.anchor(), cluster, parts), row, false)))
                .keep();
        Bag<Parcel.Question> questions = own.flatMap(
                        delivery -> delivery.row().ties.needs().stream().map(key -> new Need(key, delivery.part())))
                .reduce(need -> need.asker() + ":" + need.key(), (one, same) -> one)
                .join(
                        Need::key,
                        clusters,
                        Link::from,
                        (need, cluster) -> Stream.of(new Parcel.Question(
                                        partOf(need.key(), cluster, parts), need.key(), need.asker()))
                                .filter(question -> question.part() != question.asker()))
                .keep();
        Bag<LooseRow> listed =
                own.flatMap(delivery -> Stream.of(delivery.row()).filter(row -> row.isOf(Counterparties.TABLE)));
        Bag<Parcel> copies = questions
                .<LooseRow, Parcel>join(
                        Parcel.Question::key,
                        listed,
                        LooseRow::anchor,
                        (question, row) ->
                                row.stream().map(found -> new Parcel.Delivery(question.asker(), found, true)))
                .keep();
        return own.flatMap(delivery -> withCopies(delivery, parts)).plus(copies).plus(questions.only(Parcel.class));
    }

    private static Bag<Link> links(Bag<LooseRow> rows) {
        Bag<Link> unlisted = rows.flatMap(row -> Stream.ofNullable(row.ties.party())
                        .map(party -> new Named(party, row.isOf(Counterparties.TABLE))))
                .reduce(Named::party, (one, other) -> one.listed() ? one : other)
                .flatMap(named -> named.listed()
                        ? Stream.empty()
                        : Stream.of(new Link(Ties.ofParty(named.party()), Ties.ofGroup(named.party()))));
        return rows.flatMap(row -> row.ties.together().stream().skip(1).map(key -> new Link(row.anchor(), key)))
                .plus(unlisted);
    }

    private static Stream<Parcel> withCopies(Parcel.Delivery own, int parts) {
        return own.row().ties.together().contains(Ties.OWN_NOTIONALS)
                ? IntStream.range(0, parts).mapToObj(part -> new Parcel.Delivery(part, own.row(), part != own.part()))
                : Stream.of(own);
    }

    private static int partOf(String key, Optional<Link> cluster, int parts) {
        return Math.floorMod(Clusters.scatter(cluster.map(Link::to).orElse(key), -1), parts);
    }
}
