package basilisk.disclosure;

import basilisk.book.schema.Options;
import basilisk.result.Figure;
import basilisk.result.Summary;
import java.util.List;

/** KM1: capital, ratios and buffers. */
record Km1(Summary summary, Options options) {
    Template template() {
        return Template.of(
                "KM1",
                "Key metrics",
                List.of("T", "T-1", "T-2", "T-3", "T-4"),
                List.of(
                        Line.heading("Available capital"),
                        line("1", "Common Equity Tier 1 (CET1)", Figure.CET1_CAPITAL),
                        line("2", "Tier 1", Figure.TIER1_CAPITAL),
                        line("3", "Total capital", Figure.TOTAL_CAPITAL),
                        Line.heading("Risk-weighted assets"),
                        line("4", "Total risk-weighted assets (RWA)", Figure.TOTAL_RWA),
                        line("4a", "Total risk-weighted assets (pre-floor)", Figure.PRE_FLOOR_RWA),
                        Line.heading("Risk-based capital ratios"),
                        line("5", "CET1 ratio (%)", Figure.CET1_RATIO),
                        line("5b", "CET1 ratio (%) (pre-floor ratio)", Figure.CET1_RATIO_PRE_FLOOR),
                        line("6", "Tier 1 ratio (%)", Figure.TIER1_RATIO),
                        line("6b", "Tier 1 ratio (%) (pre-floor ratio)", Figure.TIER1_RATIO_PRE_FLOOR),
                        line("7", "Total capital ratio (%)", Figure.TOTAL_CAPITAL_RATIO),
                        line("7b", "Total capital ratio (%) (pre-floor ratio)", Figure.TOTAL_CAPITAL_RATIO_PRE_FLOOR),
                        Line.heading("Additional CET1 buffer requirements"),
                        line("8", "Capital conservation buffer requirement (%)", Figure.CONSERVATION_BUFFER),
                        buffer("9", "Countercyclical buffer requirement (%)", options.countercyclicalBuffer),
                        buffer("10", "Bank G-SIB and/or D-SIB additional requirements (%)", options.gsibSurcharge),
                        line(
                                "11",
                                "Total of bank CET1 specific buffer requirements (%) (row 8 + row 9 + row 10)",
                                Figure.COMBINED_BUFFER),
                        line(
                                "12",
                                "CET1 available after meeting the bank's minimum capital requirements (%)",
                                Figure.CET1_AVAILABLE),
                        Line.heading("Basel III leverage ratio"),
                        line("13", "Total Basel III leverage ratio exposure measure", Figure.LEVERAGE_EXPOSURE),
                        line("14", "Basel III leverage ratio (%) " + Lr2.WITH_EXEMPTION, Figure.LEVERAGE_RATIO),
                        Line.item(
                                "14b",
                                "Basel III leverage ratio (%) " + Lr2.WITHOUT_EXEMPTION,
                                Lr2.unexempted(summary)),
                        Line.heading("Liquidity Coverage Ratio (LCR)"),
                        Line.item("15", "Total high-quality liquid assets (HQLA)"),
                        Line.item("16", "Total net cash outflow"),
                        Line.item("17", "LCR ratio (%)"),
                        Line.heading("Net Stable Funding Ratio (NSFR)"),
                        Line.item("18", "Total available stable funding"),
                        Line.item("19", "Total required stable funding"),
                        Line.item("20", "NSFR ratio")),
                "The ratios cover only the risks that have an amount in OV1. A book has one date, so earlier periods are blank. Capital and ratios need the table capital. Liquidity is not calculated.",
                "Rows 9 and 10 are the options countercyclical_buffer and gsib_surcharge, which are zero unless set.",
                "The rows for fully loaded ECL accounting (1a to 3a, 5a to 7a, 14a) and for mean SFT assets (14c, 14d) are left out, because a book does not hold what they need.");
    }

    private Line line(String number, String label, Figure figure) {
        return Line.item(number, label, Entry.of(summary, figure));
    }

    /** An option, shown only where the rules have added it up. */
    private Line buffer(String number, String label, double rate) {
        return Line.item(number, label, summary.has(Figure.COMBINED_BUFFER) ? Entry.percent(rate) : Entry.NONE);
    }
}
