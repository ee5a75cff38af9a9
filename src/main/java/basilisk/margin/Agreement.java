package basilisk.margin;

import basilisk.book.Row;
import basilisk.credit.Party;
import java.util.List;

/**
 * A netting set as the margin rules take it.
 *
 * @param source the row that its problems are reported on
 * @param terms its row of {@code netting_sets}, made up for a CRIF portfolio that has none
 * @param margined whether the margin rules are about it at all; if not, only its collateral is valued
 */
public record Agreement(String id, Row source, Row terms, Party party, boolean margined, List<Deal> deals) {
    /** A trade: the row that it came from, and its terms as a row of {@code trades}. */
    public record Deal(Row source, Row terms) {}

    public String group() {
        return party.group == null ? id : party.group;
    }
}
