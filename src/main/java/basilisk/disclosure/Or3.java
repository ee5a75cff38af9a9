package basilisk.disclosure;

import basilisk.result.Figure;
import basilisk.result.Summary;
import java.util.List;

/** OR3: capital for operational risk. */
record Or3(Summary summary) {
    Template template() {
        return Template.of(
                        "OR3",
                        "Minimum required operational risk capital",
                        List.of("T"),
                        List.of(
                                Line.item("1", "Business indicator component (BIC)", Entry.of(summary, Figure.BIC)),
                                Line.item("2", "Internal loss multiplier (ILM)", Entry.of(summary, Figure.ILM)),
                                Line.item(
                                        "3",
                                        "Minimum required operational risk capital (ORC)",
                                        Entry.of(summary, Figure.OPERATIONAL_CAPITAL)),
                                Line.total("4", "Operational risk RWA", Entry.of(summary, Figure.OPERATIONAL_RWA))),
                        "Operational RWA given in the table other_rwa is in OV1, and not here.")
                .blankIf(!summary.has(Figure.BIC), "figures for operational risk");
    }
}
