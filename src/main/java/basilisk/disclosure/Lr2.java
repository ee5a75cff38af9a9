package basilisk.disclosure;

import basilisk.result.Figure;
import basilisk.result.Summary;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** LR2: the leverage ratio's exposure measure. */
record Lr2(Summary summary) {
    static final String WITH_EXEMPTION =
            "(including the impact of any applicable temporary exemption of central bank reserves)";
    static final String WITHOUT_EXEMPTION =
            "(excluding the impact of any applicable temporary exemption of central bank reserves)";

    /** The ratio with no reserves exempt, which is the ratio itself where none are. */
    static Entry unexempted(Summary summary) {
        return Entry.of(
                summary,
                summary.orZero(Figure.LEVERAGE_RESERVES) == 0
                        ? Figure.LEVERAGE_RATIO
                        : Figure.LEVERAGE_RATIO_WITH_RESERVES);
    }

    Template template() {
        List<Line> lines = new ArrayList<>();
        lines.addAll(section(
                "On-balance sheet exposures",
                "7",
                "Total on-balance sheet exposures (excluding derivatives and SFTs) (sum of rows 1 to 6)",
                line(
                        "1",
                        "On-balance sheet exposures (excluding derivatives and securities financing transactions (SFTs), but including collateral)",
                        Figure.LEVERAGE_ON_BALANCE),
                line(
                        "2",
                        "Gross-up for derivatives collateral provided where deducted from balance sheet assets pursuant to the operative accounting framework",
                        Figure.LEVERAGE_COLLATERAL_GROSS_UP),
                line(
                        "3",
                        "(Deductions of receivable assets for cash variation margin provided in derivatives transactions)",
                        Figure.LEVERAGE_VM_RECEIVABLES),
                line(
                        "4",
                        "(Adjustment for securities received under securities financing transactions that are recognised as an asset)",
                        Figure.LEVERAGE_SECURITIES_RECEIVED),
                line(
                        "5",
                        "(Specific and general provisions associated with on-balance sheet exposures that are deducted from Basel III Tier 1 capital)",
                        Figure.LEVERAGE_ON_BALANCE_PROVISIONS),
                line(
                        "6",
                        "(Asset amounts deducted in determining Basel III Tier 1 capital and regulatory adjustments)",
                        Figure.LEVERAGE_TIER1_DEDUCTIONS,
                        Figure.LEVERAGE_RESERVES)));
        lines.addAll(section(
                "Derivative exposures",
                "13",
                "Total derivative exposures (sum of rows 8 to 12)",
                line(
                        "8",
                        "Replacement cost associated with all derivatives transactions (where applicable net of eligible cash variation margin and/or with bilateral netting)",
                        Figure.LEVERAGE_REPLACEMENT_COST),
                line(
                        "9",
                        "Add-on amounts for potential future exposure associated with all derivatives transactions",
                        Figure.LEVERAGE_ADDON),
                line(
                        "10",
                        "(Exempted central counterparty (CCP) leg of client-cleared trade exposures)",
                        Figure.LEVERAGE_CLIENT_LEGS),
                line(
                        "11",
                        "Adjusted effective notional amount of written credit derivatives",
                        Figure.LEVERAGE_SOLD_PROTECTION),
                line(
                        "12",
                        "(Adjusted effective notional offsets and add-on deductions for written credit derivatives)",
                        Figure.LEVERAGE_PROTECTION_OFFSETS)));
        lines.addAll(section(
                "Securities financing transaction exposures",
                "18",
                "Total securities financing transaction exposures (sum of rows 14 to 17)",
                line(
                        "14",
                        "Gross SFT assets (with no recognition of netting), after adjustment for sale accounting transactions",
                        Figure.LEVERAGE_SFT_ASSETS),
                line(
                        "15",
                        "(Netted amounts of cash payables and cash receivables of gross SFT assets)",
                        Figure.LEVERAGE_SFT_NETTING),
                line("16", "Counterparty credit risk exposure for SFT assets", Figure.LEVERAGE_SFT_COUNTERPARTY),
                line("17", "Agent transaction exposures", Figure.LEVERAGE_SFT_AGENCY)));
        lines.addAll(section(
                "Other off-balance sheet exposures",
                "22",
                "Off-balance sheet items (sum of rows 19 to 21)",
                line("19", "Off-balance sheet exposure at gross notional amount", Figure.LEVERAGE_OFF_BALANCE),
                line("20", "(Adjustments for conversion to credit equivalent amounts)", Figure.LEVERAGE_CONVERSION),
                line(
                        "21",
                        "(Specific and general provisions associated with off-balance sheet exposures deducted in determining Tier 1 capital)",
                        Figure.LEVERAGE_OFF_BALANCE_PROVISIONS)));
        lines.addAll(List.of(
                Line.heading("Capital and total exposures"),
                line("23", "Tier 1 capital", Figure.TIER1_CAPITAL),
                Line.total(
                        "24",
                        "Total exposures (sum of rows 7, 13, 18 and 22)",
                        Entry.of(summary, Figure.LEVERAGE_EXPOSURE)),
                Line.heading("Leverage ratio"),
                Line.total("25", "Leverage ratio " + WITH_EXEMPTION, Entry.of(summary, Figure.LEVERAGE_RATIO)),
                Line.item("25a", "Leverage ratio " + WITHOUT_EXEMPTION, unexempted(summary)),
                Line.item(
                        "26",
                        "National minimum leverage ratio requirement",
                        Entry.of(summary, Figure.LEVERAGE_MINIMUM)),
                Line.item("27", "Applicable leverage buffers", Entry.of(summary, Figure.LEVERAGE_BUFFER))));
        return Template.of(
                "LR2",
                "Leverage ratio common disclosure",
                List.of("T", "T-1"),
                lines,
                "Rows 8 and 9 include alpha. Row 6 includes any exempt central bank reserves. Row 26 is the rule pack's minimum, or the option leverage_minimum.",
                "Where a row from 1 to 22 is grey, nothing in the book adds to it. Rows 23 and 25 to 27 need the table capital. A book has one date, so T-1 is blank, and rows 28 to 31a, which compare with the quarter's mean values, are left out.");
    }

    private Line line(String number, String label, Figure... figures) {
        return Line.item(
                number,
                label,
                Entry.amount(Entry.sumOfKnown(
                        Stream.of(figures).mapToDouble(summary::get).toArray())));
    }

    /** Rows between a heading and their total, which is withheld if the whole measure is. */
    private List<Line> section(String heading, String number, String label, Line... items) {
        double total = Entry.sumOfKnown(
                Stream.of(items).mapToDouble(item -> item.entry(0).value()).toArray());
        List<Line> lines = new ArrayList<>(List.of(Line.heading(heading)));
        lines.addAll(List.of(items));
        lines.add(Line.total(number, label, summary.has(Figure.LEVERAGE_EXPOSURE) ? Entry.amount(total) : Entry.NONE));
        return lines;
    }
}
