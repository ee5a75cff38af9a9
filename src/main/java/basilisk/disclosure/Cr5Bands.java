package basilisk.disclosure;

import basilisk.value.ExactSum;
import basilisk.value.Numbers;
import basilisk.value.Part;
import java.util.ArrayList;
import java.util.List;

/** The second table of CR5: all classes together, by band of weight. */
final class Cr5Bands {
    private final List<Band> bands = List.of(
            new Band("1", "Less than 40%", 0, Math.nextDown(0.4)),
            new Band("2", "40–70%", 0.4, 0.7),
            new Band("3", "75%", 0.75, 0.75),
            new Band("4", "85%", 0.85, 0.85),
            new Band("5", "90–100%", 0.9, 1),
            new Band("6", "105–130%", 1.05, 1.3),
            new Band("7", "150%", 1.5, 1.5),
            new Band("8", "250%", 2.5, 2.5),
            new Band("9", "400%", 4, 4),
            new Band("10", "1,250%", 12.5, 12.5));
    private final Band other = new Band("", "Other risk weights", 0, Double.POSITIVE_INFINITY);
    private final Band total = new Band("11", "Total exposures", 0, Double.POSITIVE_INFINITY);
    private boolean empty = true;

    private static final class Band {
        final String number;
        final String label;
        final double from;
        final double to;
        final ExactSum onBalance = new ExactSum();
        final ExactSum offBalance = new ExactSum();
        final ExactSum converted = new ExactSum();
        final ExactSum after = new ExactSum();

        Band(String number, String label, double from, double to) {
            this.number = number;
            this.label = label;
            this.from = from;
            this.to = to;
        }

        void addBefore(SaItem item, double share) {
            onBalance.add(item.onBalance() * share);
            offBalance.add(item.offBalance() * share);
            converted.add((item.ead() - item.onBalance()) * share);
        }

        Line line(Line.Rank rank) {
            return new Line(
                    number,
                    label,
                    rank,
                    List.of(
                            Entry.amount(onBalance),
                            Entry.amount(offBalance),
                            Entry.quotient(converted.value(), offBalance.value(), Entry.Format.PERCENT),
                            Entry.amount(after)));
        }
    }

    void add(SaItem item) {
        empty = false;
        total.addBefore(item, 1);
        for (Part part : item.before()) {
            // An exposure with no EAD has one part, and may still have an undrawn amount.
            band(part).addBefore(item, item.before().size() == 1 ? 1 : part.amount() / item.ead());
        }
        for (SaItem.Slice slice : item.after()) {
            band(slice.part()).after.add(slice.part().amount());
            total.after.add(slice.part().amount());
        }
    }

    private Band band(Part part) {
        double weight = Numbers.atEdge(part.weight());
        for (Band band : bands) {
            if (weight >= band.from && weight <= band.to) {
                return band;
            }
        }
        return other;
    }

    boolean isEmpty() {
        return empty;
    }

    Grid grid() {
        List<Line> lines = new ArrayList<>();
        bands.forEach(band -> lines.add(band.line(Line.Rank.ITEM)));
        lines.add(other.line(Line.Rank.ITEM));
        lines.add(total.line(Line.Rank.TOTAL));
        return new Grid(
                "Exposure amounts and CCFs, by risk weight",
                true,
                List.of(
                        "On-balance sheet exposure",
                        "Off-balance sheet exposure (pre-CCF)",
                        "Weighted average CCF",
                        "Exposure (post-CCF and post-CRM)"),
                lines);
    }
}
