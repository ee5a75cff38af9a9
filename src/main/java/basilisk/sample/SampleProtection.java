package basilisk.sample;

import static basilisk.book.schema.CollateralItems.*;

import basilisk.book.schema.CollateralItems.CollateralType;
import basilisk.book.schema.CollateralItems.MarginDirection;
import basilisk.book.schema.Guarantees;
import java.io.IOException;
import java.util.List;

/** The sample's collateral and guarantees. */
final class SampleProtection {
    private final SampleFiles files;
    private final Dice dice;
    private final SampleParties parties;
    private int items;
    private int guarantees;

    SampleProtection(SampleFiles files, Dice dice, SampleParties parties) throws IOException {
        this.files = files;
        this.dice = dice;
        this.parties = parties;
        files.open(
                TABLE,
                ID,
                EXPOSURE_ID,
                NETTING_SET_ID,
                TYPE,
                VALUE,
                ISSUER_TYPE,
                RATING,
                RESIDUAL_MATURITY_YEARS,
                DIRECTION);
        files.open(
                Guarantees.TABLE,
                Guarantees.ID,
                Guarantees.EXPOSURE_ID,
                Guarantees.GUARANTOR_ID,
                Guarantees.AMOUNT_COVERED);
    }

    /** Secures or guarantees some loans to firms. */
    void offer(String exposure, double drawn) {
        int kind = dice.upTo(25);
        if (kind <= 3) {
            SampleFiles.Line line = files.line(TABLE)
                    .set(ID, "C" + ++items)
                    .set(EXPOSURE_ID, exposure)
                    .set(
                            TYPE,
                            List.of(CollateralType.CASH, CollateralType.DEBT, CollateralType.MAIN_INDEX_EQUITY)
                                    .get(kind - 1))
                    .set(VALUE, Math.rint(drawn * dice.between(0.1, 0.8)));
            if (kind == 2) {
                line.set(ISSUER_TYPE, IssuerType.SOVEREIGN)
                        .text(RATING, "AA")
                        .set(RESIDUAL_MATURITY_YEARS, dice.between(1, 10));
            }
            line.write();
        } else if (kind <= 5) {
            files.line(Guarantees.TABLE)
                    .set(Guarantees.ID, "G" + ++guarantees)
                    .set(Guarantees.EXPOSURE_ID, exposure)
                    .set(Guarantees.GUARANTOR_ID, dice.oneOf(kind == 4 ? parties.sovereigns : parties.banks))
                    .set(Guarantees.AMOUNT_COVERED, Math.rint(drawn * dice.between(0.5, 0.8)))
                    .write();
        }
    }

    /** Cash variation margin for a set of this value. */
    void margin(String set, double value) {
        files.line(TABLE)
                .set(ID, "C" + ++items)
                .set(NETTING_SET_ID, set)
                .set(TYPE, CollateralType.CASH)
                .set(VALUE, Math.abs(value))
                .set(DIRECTION, value < 0 ? MarginDirection.POSTED : MarginDirection.RECEIVED)
                .write();
    }
}
