package basilisk.sample;

import static basilisk.book.schema.Exposures.*;

import basilisk.book.schema.Exposures.OffBalanceType;
import basilisk.book.schema.Exposures.Product;
import basilisk.book.schema.Exposures.ProjectPhase;
import basilisk.book.schema.Exposures.PropertyType;
import basilisk.book.schema.Exposures.SpecialisedLending;
import basilisk.sample.SampleFiles.Line;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The sample's exposures, made one customer at a time. */
final class SampleLoans {
    private final SampleFiles files;
    private final Dice dice;
    private final SampleParties parties;
    private final SampleProtection protection;
    private final int wanted;
    private int written;
    private double assets;

    SampleLoans(SampleFiles files, Dice dice, SampleParties parties, SampleProtection protection, int wanted) {
        this.protection = protection;
        this.files = files;
        this.dice = dice;
        this.parties = parties;
        this.wanted = wanted;
    }

    /** Writes the table, and returns the sum drawn. */
    double write() throws IOException {
        files.open(
                TABLE,
                ID,
                COUNTERPARTY_ID,
                PRODUCT,
                CURRENCY,
                DRAWN,
                UNDRAWN,
                OFF_BALANCE_TYPE,
                SPECIFIC_PROVISIONS,
                DAYS_PAST_DUE,
                ORIGINAL_MATURITY_MONTHS,
                RESIDUAL_MATURITY_YEARS,
                ISSUE_RATING,
                TRANSACTOR,
                SPECIALISED_LENDING,
                PROJECT_PHASE,
                PROPERTY_TYPE,
                PROPERTY_ID,
                PROPERTY_VALUE,
                CASH_FLOW_DEPENDENT,
                ADC,
                APPROACH,
                LGD);
        while (written < wanted) {
            int kind = dice.upTo(100);
            if (kind <= 76) {
                household(parties.person());
            } else if (kind <= 91) {
                smallFirm(parties.smallFirm());
            } else if (kind <= 96) {
                largeFirm(parties.largeFirm());
            } else {
                treasury();
            }
        }
        return assets;
    }

    private void household(String person) {
        boolean owner = dice.chance(0.45);
        if (owner) {
            double loan = dice.around(130_000, 0.55);
            double value = Math.rint(loan / dice.between(0.25, 1.02));
            boolean let = dice.chance(0.08);
            Consumer<Line> home = line -> line.set(PROPERTY_TYPE, PropertyType.RESIDENTIAL)
                    .set(PROPERTY_ID, "H-" + person)
                    .set(PROPERTY_VALUE, value)
                    .set(CASH_FLOW_DEPENDENT, let ? true : null)
                    .set(APPROACH, Approach.AIRB)
                    .set(LGD, dice.between(0.08, 0.25));
            loan(person, Product.LOAN, loan, 30, 0.015, home);
            if (dice.chance(0.07)) {
                loan(person, Product.LOAN, Dice.round(loan * 0.12, 2), 10, 0.015, home);
            }
        }
        if (dice.chance(0.6)) {
            loan(
                    person,
                    Product.CREDIT_CARD,
                    dice.around(900, 0.9),
                    3,
                    0.03,
                    line -> line.set(UNDRAWN, Math.rint(dice.around(3000, 0.5)))
                            .set(OFF_BALANCE_TYPE, OffBalanceType.CANCELLABLE_COMMITMENT)
                            .set(TRANSACTOR, dice.chance(0.5)));
        }
        if (!owner || dice.chance(0.2)) {
            loan(
                    person,
                    dice.chance(0.15) ? Product.LEASE : Product.LOAN,
                    dice.around(9000, 0.7),
                    7,
                    0.035,
                    line -> {});
        }
    }

    private void smallFirm(String firm) {
        double amount = dice.around(140_000, 1.1);
        protect(amount);
        loan(firm, Product.LOAN, amount, 8, 0.03, line -> {
            if (dice.chance(0.3)) {
                line.set(PROPERTY_TYPE, PropertyType.COMMERCIAL)
                        .set(PROPERTY_VALUE, Math.rint(amount / dice.between(0.3, 0.9)));
            }
        });
        if (dice.chance(0.5)) {
            loan(
                    firm,
                    Product.OVERDRAFT,
                    dice.around(20_000, 1),
                    1,
                    0.02,
                    line -> line.set(UNDRAWN, Math.rint(dice.around(30_000, 0.8))));
        }
    }

    private void largeFirm(String firm) {
        double amount = dice.around(900_000, 0.9);
        int kind = dice.upTo(20);
        protect(amount);
        loan(firm, Product.LOAN, amount, 7, 0.01, line -> {
            line.set(APPROACH, kind > 5 ? Approach.FIRB : null);
            if (kind <= 2) {
                line.set(SPECIALISED_LENDING, SpecialisedLending.PROJECT)
                        .set(PROJECT_PHASE, dice.oneOf(List.of(ProjectPhase.values())));
            } else if (kind <= 4) {
                line.set(PROPERTY_TYPE, PropertyType.COMMERCIAL)
                        .set(PROPERTY_VALUE, Math.rint(amount / dice.between(0.4, 0.85)))
                        .set(CASH_FLOW_DEPENDENT, true);
            } else if (kind == 5) {
                line.set(PROPERTY_TYPE, PropertyType.RESIDENTIAL).set(ADC, true);
            } else if (kind <= 8) {
                line.set(CURRENCY, dice.oneOf(List.of("USD", "USD", "GBP", "CHF")));
            }
        });
        if (dice.chance(0.6)) {
            OffBalanceType type = dice.oneOf(List.of(
                    OffBalanceType.COMMITMENT,
                    OffBalanceType.COMMITMENT,
                    OffBalanceType.TRANSACTION_CONTINGENT,
                    OffBalanceType.TRADE_LETTER_OF_CREDIT,
                    OffBalanceType.CREDIT_SUBSTITUTE));
            loan(
                    firm,
                    Product.REVOLVING,
                    dice.around(200_000, 1),
                    1,
                    0,
                    line -> line.set(UNDRAWN, Math.rint(dice.around(500_000, 0.8)))
                            .set(OFF_BALANCE_TYPE, type));
        }
        if (dice.chance(0.05)) {
            loan(firm, Product.EQUITY, dice.around(300_000, 0.8), 0, 0, line -> {});
        }
    }

    /** Offers protection to the loan that is written next. */
    private void protect(double drawn) {
        protection.offer("E" + (written + 1), drawn);
    }

    private void treasury() {
        switch (dice.upTo(8)) {
            case 1, 2 ->
                loan(dice.oneOf(parties.sovereigns), Product.BOND, dice.around(2_500_000, 0.6), 10, 0, line -> {});
            case 3 ->
                loan(dice.oneOf(parties.publicBodies), Product.BOND, dice.around(900_000, 0.6), 10, 0, line -> {});
            case 4 ->
                loan(
                        dice.oneOf(parties.banks),
                        Product.LOAN,
                        dice.around(1_200_000, 0.6),
                        0,
                        0,
                        line -> line.set(ORIGINAL_MATURITY_MONTHS, 3.0)
                                .set(RESIDUAL_MATURITY_YEARS, dice.between(0.01, 0.25)));
            case 5 ->
                loan(
                        dice.oneOf(parties.banks),
                        Product.COVERED_BOND,
                        dice.around(900_000, 0.5),
                        7,
                        0,
                        line -> line.text(ISSUE_RATING, dice.oneOf(List.of("AAA", "Aa2", ""))));
            case 6 ->
                loan(
                        dice.oneOf(parties.banks),
                        dice.chance(0.2) ? Product.SUBORDINATED_DEBT : Product.BOND,
                        dice.around(600_000, 0.5),
                        6,
                        0,
                        line -> {});
            case 7 -> loan(null, Product.CASH, dice.around(800_000, 0.5), 0, 0, line -> {});
            default -> loan(null, Product.OTHER_ASSET, dice.around(400_000, 0.8), 0, 0, line -> {});
        }
    }

    private void loan(
            @Nullable String counterparty,
            Product product,
            double drawn,
            int longestYears,
            double defaultRate,
            Consumer<Line> details) {
        if (written == wanted) {
            return;
        }
        Line line = files.line(TABLE)
                .set(ID, "E" + ++written)
                .set(COUNTERPARTY_ID, counterparty)
                .set(PRODUCT, product)
                .set(DRAWN, drawn);
        if (longestYears > 0) {
            line.set(RESIDUAL_MATURITY_YEARS, dice.between(0.1, longestYears));
        }
        if (dice.chance(defaultRate)) {
            line.set(DAYS_PAST_DUE, 90.0 + dice.upTo(400))
                    .set(SPECIFIC_PROVISIONS, Dice.round(drawn * dice.between(0.05, 0.7), 2));
        } else if (dice.chance(defaultRate)) {
            line.set(DAYS_PAST_DUE, (double) dice.upTo(89));
        }
        details.accept(line);
        line.write();
        assets += drawn;
    }
}
