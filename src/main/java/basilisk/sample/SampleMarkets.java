package basilisk.sample;

import basilisk.book.schema.AggregateNotionals;
import basilisk.book.schema.CollateralItems;
import basilisk.book.schema.CollateralItems.CollateralType;
import basilisk.book.schema.DefaultFunds;
import basilisk.book.schema.NettingSets;
import basilisk.book.schema.NettingSets.ClearingRole;
import basilisk.book.schema.SftLegs;
import basilisk.book.schema.SftLegs.LegDirection;
import basilisk.book.schema.Trades;
import java.io.IOException;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;

/** The sample's derivatives, repos and clearing, with their margin and CVA hedges. */
final class SampleMarkets {
    private static final int EXPOSURES_PER_SET = 2000;

    private final SampleFiles files;
    private final Dice dice;
    private final SampleParties parties;
    private final SampleProtection protection;
    private int sets;
    private int trades;

    SampleMarkets(SampleFiles files, Dice dice, SampleParties parties, SampleProtection protection) {
        this.files = files;
        this.dice = dice;
        this.parties = parties;
        this.protection = protection;
    }

    void write(int exposures, double assets) throws IOException {
        files.open(
                NettingSets.TABLE,
                NettingSets.ID,
                NettingSets.COUNTERPARTY_ID,
                NettingSets.CLEARING,
                NettingSets.MARGINED);
        files.open(
                Trades.TABLE,
                Trades.ID,
                Trades.NETTING_SET_ID,
                Trades.ASSET_CLASS,
                Trades.PRODUCT,
                Trades.DIRECTION,
                Trades.NOTIONAL,
                Trades.MTM,
                Trades.RESIDUAL_MATURITY_YEARS,
                Trades.UNDERLYING,
                Trades.PHYSICALLY_SETTLED);
        files.open(
                SftLegs.TABLE,
                SftLegs.ID,
                SftLegs.NETTING_SET_ID,
                SftLegs.DIRECTION,
                CollateralItems.TYPE,
                CollateralItems.VALUE,
                CollateralItems.ISSUER_TYPE,
                CollateralItems.RATING,
                CollateralItems.RESIDUAL_MATURITY_YEARS);
        int rounds = 2 + exposures / EXPOSURES_PER_SET;
        double size = assets / rounds;
        for (int i = 0; i < rounds; i++) {
            String bank = parties.banks.get(i);
            String margined = set(bank, ClearingRole.BILATERAL, true);
            protection.margin(margined, derivatives(margined, 12, size * 0.01));
            derivatives(set(parties.largeFirm(), ClearingRole.BILATERAL, false), 4, size * 0.008);
            repo(set(bank, ClearingRole.BILATERAL, false), Math.rint(dice.around(size * 0.02, 0.3)));
        }
        clearing(assets);
        notionals(assets);
    }

    private String set(String counterparty, ClearingRole role, boolean margined) {
        String id = "N" + ++sets;
        files.line(NettingSets.TABLE)
                .set(NettingSets.ID, id)
                .set(NettingSets.COUNTERPARTY_ID, counterparty)
                .set(NettingSets.CLEARING, role)
                .set(NettingSets.MARGINED, margined)
                .write();
        return id;
    }

    /** Writes swaps and FX forwards, and returns the value of the swaps. */
    private double derivatives(String set, int count, double median) {
        double value = 0;
        for (int i = 0; i < count; i++) {
            boolean swap = dice.chance(0.7);
            double notional = Math.rint(dice.around(median, 0.6));
            double mtm = Math.rint(notional * dice.between(-0.03, 0.03));
            files.line(Trades.TABLE)
                    .set(Trades.ID, "T" + ++trades)
                    .set(Trades.NETTING_SET_ID, set)
                    .set(Trades.ASSET_CLASS, swap ? Trades.AssetClass.INTEREST_RATE : Trades.AssetClass.FX)
                    .set(Trades.PRODUCT, swap ? Trades.Instrument.SWAP : Trades.Instrument.FORWARD)
                    .set(Trades.DIRECTION, dice.chance(0.5) ? Trades.Side.LONG : Trades.Side.SHORT)
                    .set(Trades.NOTIONAL, notional)
                    .set(Trades.MTM, mtm)
                    .set(Trades.RESIDUAL_MATURITY_YEARS, dice.between(0.1, swap ? 12 : 1.5))
                    .set(Trades.UNDERLYING, swap ? null : dice.oneOf(List.of("EUR/USD", "EUR/GBP")))
                    .set(Trades.PHYSICALLY_SETTLED, swap ? null : true)
                    .write();
            value += swap ? mtm : 0;
        }
        return value;
    }

    private void repo(String set, double cash) {
        files.line(SftLegs.TABLE)
                .set(SftLegs.ID, set + "-cash")
                .set(SftLegs.NETTING_SET_ID, set)
                .set(SftLegs.DIRECTION, LegDirection.LENT)
                .set(CollateralItems.TYPE, CollateralType.CASH)
                .set(CollateralItems.VALUE, cash)
                .write();
        files.line(SftLegs.TABLE)
                .set(SftLegs.ID, set + "-bond")
                .set(SftLegs.NETTING_SET_ID, set)
                .set(SftLegs.DIRECTION, LegDirection.RECEIVED)
                .set(CollateralItems.TYPE, CollateralType.DEBT)
                .set(CollateralItems.VALUE, Math.rint(cash * 1.01))
                .set(CollateralItems.ISSUER_TYPE, CollateralItems.IssuerType.SOVEREIGN)
                .text(CollateralItems.RATING, "A")
                .set(CollateralItems.RESIDUAL_MATURITY_YEARS, dice.between(1, 10))
                .write();
    }

    private void clearing(double assets) throws IOException {
        String ccp = parties.ccp();
        derivatives(set(ccp, ClearingRole.MEMBER, true), 20, assets * 0.02);
        double contribution = Math.rint(assets * 0.0004);
        files.open(
                DefaultFunds.TABLE,
                DefaultFunds.ID,
                DefaultFunds.COUNTERPARTY_ID,
                DefaultFunds.CONTRIBUTION,
                DefaultFunds.CCP_OWN_RESOURCES,
                DefaultFunds.K_CCP,
                DefaultFunds.MEMBERS_TOTAL,
                DefaultFunds.MEMBER_COUNT,
                DefaultFunds.BETA);
        files.line(DefaultFunds.TABLE)
                .set(DefaultFunds.ID, "FUND1")
                .set(DefaultFunds.COUNTERPARTY_ID, ccp)
                .set(DefaultFunds.CONTRIBUTION, contribution)
                .set(DefaultFunds.CCP_OWN_RESOURCES, contribution * 2)
                .set(DefaultFunds.K_CCP, contribution * 4)
                .set(DefaultFunds.MEMBERS_TOTAL, contribution * 80)
                .set(DefaultFunds.MEMBER_COUNT, 45.0)
                .set(DefaultFunds.BETA, 0.2)
                .write();
    }

    private void notionals(double assets) throws IOException {
        files.open(
                AggregateNotionals.TABLE,
                AggregateNotionals.GROUP_ID,
                AggregateNotionals.MONTH,
                AggregateNotionals.NOTIONAL);
        for (String group : Stream.concat(Stream.of(AggregateNotionals.OWN), parties.banks.stream())
                .toList()) {
            for (int month = 3; month <= 5; month++) {
                files.line(AggregateNotionals.TABLE)
                        .set(AggregateNotionals.GROUP_ID, group)
                        .set(AggregateNotionals.MONTH, YearMonth.of(SampleBank.YEAR, month))
                        .set(
                                AggregateNotionals.NOTIONAL,
                                Math.rint(
                                        dice.around(group.equals(AggregateNotionals.OWN) ? assets * 0.2 : 9e10, 0.05)))
                        .write();
            }
        }
    }
}
