package basilisk.web;

import basilisk.service.Answer;
import basilisk.store.Sealed;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What every page of one calculation shows at its top. */
public record Heading(
        String id, String title, String about, @Nullable Link base, boolean complete, List<Cell> tabs) {
    static Heading of(Answer answer, String tab) {
        Sealed sealed = answer.stored().sealed();
        JsonNode head = answer.head();
        Link home = Link.calculation(sealed.id());
        int problems = answer.table("problems").rows();
        List<Cell> tabs = new ArrayList<>(
                List.of(Cell.of("Overview").to(home), Cell.of("Figures").to(home.under("figures"))));
        answer.tables().stream()
                .filter(table -> table.rows() > 0 && !table.name().equals("problems"))
                .findFirst()
                .ifPresent(table -> tabs.add(Cell.of("Results").to(Link.table(sealed.id(), table.name()))));
        if (sealed.base() == null) {
            tabs.add(Cell.of("Pillar 3").to(home.under("pillar-3")));
        }
        tabs.add(Cell.of("Book").to(home.under("book")));
        tabs.add(Cell.of(problems == 0 ? "Problems" : "Problems (" + Words.count(problems) + ")")
                .to(home.under("problems")));
        tabs.add(Cell.of("Evidence").to(home.under("evidence")));
        return new Heading(
                sealed.id(),
                (sealed.base() == null ? "Calculation" : "Pre-deal check") + " as of " + sealed.asOf(),
                String.join(
                        " · ",
                        sealed.pack() + " " + Words.brief(sealed.packVersion()),
                        "amounts in " + head.path("currency").asText(),
                        Words.counted(answer.bookRows(), "row"),
                        "by " + sealed.caller() + ", "
                                + Words.time(answer.stored().at())),
                sealed.base() == null ? null : Link.calculation(sealed.base()),
                head.at("/summary/complete").asBoolean(),
                tabs.stream()
                        .map(cell -> cell.text().startsWith(tab) ? cell.as("here") : cell)
                        .toList());
    }
}
