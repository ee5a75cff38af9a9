package basilisk.cli;

import basilisk.result.Figure;
import basilisk.result.Outcome;
import basilisk.result.Summary;
import basilisk.value.Codes;
import basilisk.value.Unit;
import java.io.PrintWriter;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The short table that {@code run} prints. */
final class SummaryText {
    private static final String LINE = "%-26s %-9s %10s %22s %22s %8s%n";

    private static final Set<Figure> HEADLINES = EnumSet.of(
            Figure.CREDIT_RWA,
            Figure.CCR_RWA,
            Figure.CCP_RWA,
            Figure.SETTLEMENT_RWA,
            Figure.GROSS_IM_COLLECT,
            Figure.NET_IM_COLLECT,
            Figure.NET_IM_POST,
            Figure.MARGIN_CALL,
            Figure.MARGIN_TO_POST,
            Figure.EXPECTED_LOSS,
            Figure.CVA_RWA,
            Figure.OPERATIONAL_RWA,
            Figure.OTHER_RWA,
            Figure.SA_RWA,
            Figure.FLOOR_ADJUSTMENT,
            Figure.TOTAL_RWA,
            Figure.CET1_RATIO,
            Figure.TIER1_RATIO,
            Figure.TOTAL_CAPITAL_RATIO,
            Figure.LEVERAGE_EXPOSURE,
            Figure.LEVERAGE_RATIO,
            Figure.EARNINGS_TO_RETAIN);

    private SummaryText() {}

    static String heading(Outcome outcome) {
        return "As of " + outcome.asOf() + ", in " + outcome.currency() + ", on " + outcome.pack() + " (version "
                + outcome.packVersion().substring(0, 12) + ")";
    }

    static void print(Outcome outcome, PrintWriter out) {
        out.println(heading(outcome));
        out.println();
        Summary summary = outcome.summary();
        List<Summary.ClassLine> classes = summary.byClass();
        if (!classes.isEmpty()) {
            out.printf(Locale.ROOT, LINE, "class", "approach", "rows", "EAD", "RWA", "density");
            classes.forEach(line -> print(line, out));
            int rows = classes.stream().mapToInt(Summary.ClassLine::rows).sum();
            print(
                    new Summary.ClassLine(
                            "total", "", rows, summary.get(Figure.CREDIT_EAD), summary.get(Figure.CREDIT_RWA)),
                    out);
            out.println();
        }
        for (Figure figure : summary.figures()) {
            if (HEADLINES.contains(figure)) {
                out.printf(
                        Locale.ROOT,
                        "%-36s %33s%n",
                        Codes.of(figure),
                        figure.unit().show(summary.get(figure)));
            }
        }
        Outcome.Count total = outcome.total();
        out.printf(
                Locale.ROOT,
                "%n%,d rows read: %,d calculated, %,d rejected.%s%n",
                total.read(),
                total.calculated(),
                total.rejected(),
                outcome.isComplete() ? "" : " The figures are incomplete.");
    }

    private static void print(Summary.ClassLine line, PrintWriter out) {
        String density = line.ead() == 0 ? "" : String.format(Locale.ROOT, "%.1f%%", 100 * line.rwa() / line.ead());
        out.printf(
                Locale.ROOT,
                LINE,
                line.exposureClass(),
                line.approach(),
                String.format(Locale.ROOT, "%,d", line.rows()),
                Unit.AMOUNT.show(line.ead()),
                Unit.AMOUNT.show(line.rwa()),
                density);
    }
}
