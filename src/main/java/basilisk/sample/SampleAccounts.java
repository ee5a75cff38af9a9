package basilisk.sample;

import static basilisk.book.schema.BusinessIndicator.*;

import basilisk.book.schema.Capital;
import basilisk.book.schema.LossEvents;
import basilisk.book.schema.OtherRwa;
import basilisk.book.schema.OtherRwa.RiskType;
import java.io.IOException;
import java.time.LocalDate;

/** The sample's income, losses, market risk and capital, all in proportion to its assets. */
record SampleAccounts(SampleFiles files, Dice dice, double assets) {
    void write() throws IOException {
        income();
        losses();
        files.open(OtherRwa.TABLE, OtherRwa.RISK_TYPE, OtherRwa.RWA);
        files.line(OtherRwa.TABLE)
                .set(OtherRwa.RISK_TYPE, RiskType.MARKET)
                .set(OtherRwa.RWA, share(0.015))
                .write();
        files.open(Capital.TABLE, Capital.CET1, Capital.AT1, Capital.TIER2, Capital.TIER1_ASSET_DEDUCTIONS);
        files.line(Capital.TABLE)
                .set(Capital.CET1, share(0.08))
                .set(Capital.AT1, share(0.009))
                .set(Capital.TIER2, share(0.013))
                .set(Capital.TIER1_ASSET_DEDUCTIONS, share(0.002))
                .write();
    }

    private void income() throws IOException {
        files.open(
                TABLE,
                YEAR,
                INTEREST_INCOME,
                INTEREST_EXPENSE,
                INTEREST_EARNING_ASSETS,
                DIVIDEND_INCOME,
                FEE_INCOME,
                FEE_EXPENSE,
                OTHER_OPERATING_INCOME,
                OTHER_OPERATING_EXPENSE,
                TRADING_BOOK_PNL,
                BANKING_BOOK_PNL);
        for (int age = 3; age >= 1; age--) {
            files.line(TABLE)
                    .set(YEAR, (double) (SampleBank.YEAR - age))
                    .set(INTEREST_INCOME, share(0.036))
                    .set(INTEREST_EXPENSE, share(0.017))
                    .set(INTEREST_EARNING_ASSETS, share(0.92))
                    .set(DIVIDEND_INCOME, share(0.0002))
                    .set(FEE_INCOME, share(0.007))
                    .set(FEE_EXPENSE, share(0.001))
                    .set(OTHER_OPERATING_INCOME, share(0.0008))
                    .set(OTHER_OPERATING_EXPENSE, share(0.0012))
                    .set(TRADING_BOOK_PNL, share(0.0007))
                    .set(BANKING_BOOK_PNL, share(age == 2 ? -0.0003 : 0.0004))
                    .write();
        }
    }

    private void losses() throws IOException {
        files.open(
                LossEvents.TABLE,
                LossEvents.EVENT_ID,
                LossEvents.ACCOUNTING_DATE,
                LossEvents.GROSS_LOSS,
                LossEvents.RECOVERIES);
        for (int event = 0; event < 30; event++) {
            double loss = Math.rint(dice.around(assets * 0.00006, 1));
            files.line(LossEvents.TABLE)
                    .set(LossEvents.EVENT_ID, "LOSS" + (event + 1))
                    .set(
                            LossEvents.ACCOUNTING_DATE,
                            LocalDate.ofYearDay(SampleBank.YEAR - 10 + event / 3, dice.upTo(365)))
                    .set(LossEvents.GROSS_LOSS, loss)
                    .set(LossEvents.RECOVERIES, dice.chance(0.3) ? Math.rint(loss * 0.4) : 0)
                    .write();
        }
    }

    private double share(double ofAssets) {
        return Math.rint(assets * ofAssets * dice.between(0.96, 1.04));
    }
}
