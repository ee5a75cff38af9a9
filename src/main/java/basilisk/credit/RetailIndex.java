package basilisk.credit;

import basilisk.rulepack.load.RulePack;
import basilisk.value.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the borrowers whose granularity test may come out otherwise when the retail portfolio moves. It decides
 * nothing: the edges are those of the pack's own tables, and whoever is near one goes through the rules again.
 */
public final class RetailIndex {
    private static final Pattern PROSE = Pattern.compile("@says\\(\"[^\"]*+\"\\)|(?m)^\\s*//.*$");
    private static final Pattern SETS_THE_SHARE = Pattern.compile("\\$e\\.portfolioShare = (?:"
            + Pattern.quote("share($e.peers().groupRetailAmount(), $e.peers().retailPortfolio());") + ")?");
    private static final Pattern READS_THE_PORTFOLIO =
            Pattern.compile("portfolioShare|retailPortfolio|retailGroups", Pattern.CASE_INSENSITIVE);

    /** Wider than the rounding with which a figure meets an edge. */
    private static final double SLACK = 2e-10;

    private final boolean onlyTablesRead;
    private final double[] shareEdges;
    private final double[] countEdges;
    private final double[] sizeEdges;
    private final List<Borrower> bySize;

    /** A group, or else a row of {@code exposures} that is in none. */
    public record Borrower(@Nullable String group, int row, double amount) {}

    public RetailIndex(RulePack pack, Survey survey) {
        onlyTablesRead = pack.source().rules().values().stream()
                .filter(file -> file.path().endsWith(".drl"))
                .map(file -> PROSE.matcher(file.text()).replaceAll(""))
                .map(code -> SETS_THE_SHARE.matcher(code).replaceAll(""))
                .noneMatch(code -> READS_THE_PORTFOLIO.matcher(code).find());
        shareEdges = pack.edges("portfolioShare");
        countEdges = pack.edges("peers.retailGroups");
        sizeEdges = pack.edges("peers.retailPortfolio");
        bySize = survey.borrowers()
                .filter(borrower -> borrower.amount() > 0)
                .sorted(Comparator.comparingDouble(Borrower::amount))
                .toList();
    }

    /** Null if the move may matter to any borrower at all. */
    public @Nullable List<Borrower> near(Surroundings.Totals before, Surroundings.Totals after) {
        double least = Math.min(before.retailPortfolio(), after.retailPortfolio());
        double most = Math.max(before.retailPortfolio(), after.retailPortfolio());
        if (least == most && before.retailGroups() == after.retailGroups()) {
            return List.of();
        }
        if (!onlyTablesRead
                || least <= 0
                || crosses(countEdges, before.retailGroups(), after.retailGroups())
                || crosses(sizeEdges, least, most)) {
            return null;
        }
        List<Borrower> near = new ArrayList<>();
        for (double edge : shareEdges) {
            for (int i = firstFrom((edge - SLACK) * least);
                    i < bySize.size() && bySize.get(i).amount() <= (edge + SLACK) * most;
                    i++) {
                near.add(bySize.get(i));
            }
        }
        return near;
    }

    private static boolean crosses(double[] edges, double from, double to) {
        return from != to
                && DoubleStream.of(edges)
                        .anyMatch(edge ->
                                Numbers.atLeast(edge, Math.min(from, to)) && Numbers.upTo(edge, Math.max(from, to)));
    }

    private int firstFrom(double amount) {
        // No borrower compares as equal, so the search ends at the point of insertion.
        return -1
                - Collections.binarySearch(
                        bySize,
                        new Borrower(null, 0, amount),
                        (one, wanted) -> one.amount() < wanted.amount() ? -1 : 1);
    }
}
