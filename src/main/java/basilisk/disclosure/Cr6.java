package basilisk.disclosure;

import basilisk.book.schema.Exposures.Approach;
import basilisk.irb.IrbExposure;
import basilisk.irb.ResidualValue;
import basilisk.mitigation.Cover;
import basilisk.value.ExactSum;
import basilisk.value.Numbers;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** CR6: IRB exposures by portfolio and range of PD, with one table for each of the two approaches. */
final class Cr6 {
    private static final List<String> COLUMNS = List.of(
            "Original on-balance sheet gross exposure",
            "Off-balance sheet exposures pre CCF",
            "Average CCF",
            "EAD post CRM and post-CCF",
            "Average PD",
            "Number of obligors",
            "Average LGD",
            "Average maturity (years)",
            "RWA",
            "RWA density",
            "EL",
            "Provisions");
    private static final List<String> RANGES = List.of(
            "0.00 to <0.15",
            "0.15 to <0.25",
            "0.25 to <0.50",
            "0.50 to <0.75",
            "0.75 to <2.50",
            "2.50 to <10.00",
            "10.00 to <100.00",
            "100.00 (Default)");

    /** The PD at which each range after the first begins. Default is a state, and needs no edge. */
    private static final double[] EDGES = {0.0015, 0.0025, 0.005, 0.0075, 0.025, 0.1};

    private final Map<Approach, Section> sections = new EnumMap<>(Approach.class);

    /** The portfolios, in the order in which they are shown. */
    private enum Portfolio {
        SOVEREIGN("Sovereign"),
        BANK("Banks"),
        CORPORATE("Corporate"),
        CORPORATE_SME("Corporate: SME"),
        SPECIALISED("Corporate: specialised lending"),
        MORTGAGE("Retail: residential mortgages"),
        QRRE("Retail: qualifying revolving"),
        OTHER_RETAIL("Retail: other"),
        RECEIVABLES("Purchased receivables: non-retail"),
        RETAIL_RECEIVABLES("Purchased receivables: retail");

        final String label;

        Portfolio(String label) {
            this.label = label;
        }

        static Portfolio of(IrbExposure irb) {
            if (irb.purchasedReceivables) {
                return irb.retail ? RETAIL_RECEIVABLES : RECEIVABLES;
            }
            return switch (Objects.requireNonNull(irb.assetClass)) {
                case SOVEREIGN -> SOVEREIGN;
                case BANK, PSE, MDB, COVERED_BOND -> BANK;
                case CORPORATE_SME -> CORPORATE_SME;
                case SPECIALISED_LENDING -> SPECIALISED;
                case RETAIL_MORTGAGE -> MORTGAGE;
                case RETAIL_QRRE -> QRRE;
                default -> irb.retail ? OTHER_RETAIL : CORPORATE;
            };
        }
    }

    /** One approach. Each portfolio has its ranges, then its sub-total. */
    private static final class Section {
        final Map<Portfolio, List<Cr6Sums>> portfolios = new EnumMap<>(Portfolio.class);
        final Cr6Sums residualValues = new Cr6Sums();
        final Cr6Sums total = new Cr6Sums();

        Grid grid(Approach approach) {
            List<Line> lines = new ArrayList<>();
            portfolios.forEach((portfolio, sums) -> {
                lines.add(Line.heading(portfolio.label));
                for (int i = 0; i < RANGES.size(); i++) {
                    lines.add(sums.get(i).line(RANGES.get(i), Line.Rank.PART));
                }
                lines.add(sums.get(RANGES.size()).line("Sub-total", Line.Rank.TOTAL));
            });
            if (residualValues.hasEad()) {
                lines.add(residualValues.line("Residual values of leases", Line.Rank.ITEM));
            }
            lines.add(total.line("Total (all portfolios)", Line.Rank.TOTAL));
            return new Grid((approach == Approach.FIRB ? "F-IRB" : "A-IRB") + ", by PD in %", true, COLUMNS, lines);
        }
    }

    void add(IrbExposure irb, @Nullable ResidualValue residual) {
        if (irb.approach == Approach.SLOTTING) {
            return;
        }
        Section section = sections.computeIfAbsent(Objects.requireNonNull(irb.approach), absent -> new Section());
        List<Cr6Sums> sums = section.portfolios.computeIfAbsent(
                Portfolio.of(irb),
                absent ->
                        Stream.generate(Cr6Sums::new).limit(RANGES.size() + 1L).toList());
        double ead = netEad(irb);
        sums.get(range(irb)).add(irb, ead);
        sums.get(RANGES.size()).add(irb, ead);
        section.total.add(irb, ead);
        if (residual != null) {
            section.residualValues.add(residual);
            section.total.add(residual);
        }
    }

    private static int range(IrbExposure irb) {
        if (irb.inDefault) {
            return RANGES.size() - 1;
        }
        int range = 0;
        while (range < EDGES.length && Numbers.atLeast(irb.pd, EDGES[range])) {
            range++;
        }
        return range;
    }

    private static double netEad(IrbExposure irb) {
        Cover cover = irb.cover();
        return cover == null
                ? irb.ead
                : ExactSum.of(
                        cover.parts().parts(),
                        part -> SaItem.comesOff(cover.protectionOf(part), part) ? 0 : part.amount());
    }

    Template template() {
        List<Grid> grids = new ArrayList<>();
        sections.forEach((approach, section) -> grids.add(section.grid(approach)));
        if (grids.isEmpty()) {
            grids.add(new Grid("", true, COLUMNS, List.of(Line.total("", "Total (all portfolios)"))));
        }
        return new Template(
                        "CR6",
                        "IRB: credit risk exposures by portfolio and PD range",
                        grids,
                        List.of(
                                "An exposure is in the range of its borrower's PD, after the floor. A guaranteed part stays there: the guarantee shows in RWA and EL, but not in average PD or LGD.",
                                "EAD is gross of provisions and net of netted deposits; other collateral lowers the LGD. PD, LGD and maturity are averaged by EAD. Retail has no maturity.",
                                "A borrower counts once in each row in which it has an exposure, so obligors need not add up. An exposure that names no counterparty counts as one obligor, even if it is a pool.",
                                "Provisions are specific provisions, and discounts on exposures in default. Slotting and counterparty credit risk are not in this template."))
                .blankIf(sections.isEmpty(), "foundation or advanced IRB exposures");
    }
}
