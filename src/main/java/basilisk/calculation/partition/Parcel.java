package basilisk.calculation.partition;

import basilisk.book.Row;
import basilisk.book.Rows;
import basilisk.credit.Party;
import basilisk.credit.SharedFigures;
import basilisk.credit.Survey;
import java.io.Serializable;

/** Something that is sent to one part of a book. */
public sealed interface Parcel extends Serializable {
    int part();

    /** A row that the part calculates, or else a copy of one that it only looks at. */
    record Delivery(int part, LooseRow row, boolean isCopy) implements Parcel {}

    /** Another part's wish for the figures of a counterparty or group of this one. */
    record Question(int part, String key, int asker) implements Parcel {
        public Answer answer(Survey survey, Rows counterparties) {
            String id = Ties.idIn(key);
            if (!Ties.isParty(key)) {
                return new Answer(asker, new SharedFigures(survey, null, id));
            }
            Row listed = counterparties.find(id);
            return new Answer(asker, new SharedFigures(survey, id, listed == null ? null : new Party(listed).group));
        }
    }

    /** Those figures. */
    record Answer(int part, SharedFigures figures) implements Parcel {}
}
