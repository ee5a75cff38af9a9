package basilisk.disclosure;

import basilisk.book.Row;
import basilisk.book.schema.Exposures.Approach;
import basilisk.book.schema.OtherRwa;
import basilisk.book.schema.OtherRwa.RiskType;
import basilisk.result.Figure;
import basilisk.result.Summary;
import basilisk.value.Codes;
import basilisk.value.ExactSum;
import basilisk.value.Numbers;
import java.util.ArrayList;
import java.util.List;

/** OV1: all risk-weighted assets, by risk. {@code saCcrRwa} is row 1 of CCR1. */
record Ov1(Summary summary, double saCcrRwa, List<Row> otherRwa) {
    private static final String ELSEWHERE = "Of which: calculated elsewhere";

    Template template() {
        double ccr = Entry.sumOfKnown(summary.get(Figure.CCR_RWA), summary.get(Figure.CCP_RWA));
        List<Line> lines = new ArrayList<>();
        lines.add(Line.item(
                "1", "Credit risk (excluding counterparty credit risk)", with(Figure.CREDIT_RWA, RiskType.CREDIT)));
        lines.add(Line.part("2", "Of which: standardised approach (SA)", under(Approach.SA)));
        lines.add(Line.part("3", "Of which: foundation internal ratings-based (F-IRB) approach", under(Approach.FIRB)));
        lines.add(Line.part("4", "Of which: supervisory slotting approach", under(Approach.SLOTTING)));
        lines.add(Line.part("5", "Of which: advanced internal ratings-based (A-IRB) approach", under(Approach.AIRB)));
        addIfGiven(lines, ELSEWHERE, Line.Rank.PART, RiskType.CREDIT);
        lines.addAll(List.of(
                Line.item("6", "Counterparty credit risk (CCR)", rwa(ccr)),
                Line.part(
                        "7",
                        "Of which: standardised approach for counterparty credit risk",
                        rwa(Numbers.known(ccr) ? saCcrRwa : Numbers.UNKNOWN)),
                Line.part("8", "Of which: IMM"),
                Line.part("9", "Of which: other CCR", rwa(Math.max(ccr - saCcrRwa, 0))),
                Line.item("10", "Credit valuation adjustment (CVA)", rwa(summary.get(Figure.CVA_RWA))),
                Line.item(
                        "11",
                        "Equity positions under the simple risk weight approach and the internal model method during the five-year linear phase-in period"),
                Line.item("12", "Equity investments in funds – look-through approach"),
                Line.item("13", "Equity investments in funds – mandate-based approach"),
                Line.item("14", "Equity investments in funds – fall-back approach"),
                Line.item("15", "Settlement risk", rwa(summary.get(Figure.SETTLEMENT_RWA))),
                Line.item("16", "Securitisation exposures in banking book", rwa(given(RiskType.SECURITISATION))),
                Line.part("17", "Of which: securitisation IRB approach (SEC-IRBA)"),
                Line.part(
                        "18",
                        "Of which: securitisation external ratings-based approach (SEC-ERBA), including internal assessment approach (IAA)"),
                Line.part("19", "Of which: securitisation standardised approach (SEC-SA)"),
                Line.item("20", "Market risk", rwa(given(RiskType.MARKET))),
                Line.part("21", "Of which: standardised approach (SA)"),
                Line.part("22", "Of which: internal model approach (IMA)"),
                Line.item("23", "Capital charge for switch between trading book and banking book"),
                Line.item("24", "Operational risk", with(Figure.OPERATIONAL_RWA, RiskType.OPERATIONAL))));
        addIfGiven(lines, ELSEWHERE, Line.Rank.PART, RiskType.OPERATIONAL);
        lines.add(Line.item("25", "Amounts below the thresholds for deduction (subject to 250% risk weight)"));
        boolean others = addIfGiven(lines, "Other risks, calculated elsewhere", Line.Rank.ITEM, RiskType.OTHER);
        lines.addAll(List.of(
                Line.item("26", "Output floor applied", Entry.of(summary, Figure.FLOOR_RATE)),
                Line.item(
                        "27",
                        "Floor adjustment (before application of transitional cap)",
                        Entry.of(summary, Figure.FLOOR_ADJUSTMENT_UNCAPPED)),
                Line.item(
                        "28",
                        "Floor adjustment (after application of transitional cap)",
                        rwa(summary.get(Figure.FLOOR_ADJUSTMENT))),
                Line.total(
                        "29",
                        "Total (1 + 6 + 10 + 11 + 12 + 13 + 14 + 15 + 16 + 20 + 23 + 24 + 25 + 28"
                                + (others ? " + other risks)" : ")"),
                        rwa(summary.get(Figure.TOTAL_RWA)))));
        return Template.of(
                "OV1",
                "Overview of risk-weighted assets",
                List.of("RWA, T", "RWA, T-1", "Minimum capital requirements, T"),
                lines,
                "The total covers only what the book holds: a grey row adds nothing to it. A book has one date, so T-1 is blank.",
                "Rows 16 and 20, and any row marked as calculated elsewhere, are the amounts given in the table other_rwa, which does not name their approaches. Rows 8, 11 to 14, 23 and 25 are not calculated.",
                "Row 7 is row 1 of CCR1. Row 9 holds securities financing, the current exposure method and all of CCR8.",
                "Column c is column a times the minimum total capital ratio, without buffers. It needs the table capital.");
    }

    private Entry[] rwa(double amount) {
        return new Entry[] {
            Entry.amount(amount), Entry.NONE, Entry.amount(amount * summary.get(Figure.MINIMUM_CAPITAL_RATE))
        };
    }

    private Entry[] under(Approach approach) {
        return rwa(
                summary.has(Figure.CREDIT_RWA)
                        ? ExactSum.of(
                                summary.byClass(), line -> line.approach().equals(Codes.of(approach)) ? line.rwa() : 0)
                        : Numbers.UNKNOWN);
    }

    private Entry[] with(Figure calculated, RiskType risk) {
        return rwa(Entry.sumOfKnown(summary.get(calculated), given(risk)));
    }

    /** What the book gives for a risk; unknown if it has no row for it. */
    private double given(RiskType risk) {
        List<Row> rows = otherRwa.stream()
                .filter(row -> row.get(OtherRwa.RISK_TYPE) == risk)
                .toList();
        return rows.isEmpty() ? Numbers.UNKNOWN : ExactSum.of(rows, row -> row.number(OtherRwa.RWA));
    }

    private boolean addIfGiven(List<Line> lines, String label, Line.Rank rank, RiskType risk) {
        double amount = given(risk);
        return Numbers.known(amount) && lines.add(new Line("", label, rank, List.of(rwa(amount))));
    }
}
