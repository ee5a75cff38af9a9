package basilisk.leverage;

import basilisk.book.schema.Exposures;
import basilisk.credit.Exposure;
import basilisk.fact.Phase;
import basilisk.result.Figure;
import basilisk.result.Summary;

/** A row of {@code exposures} in the exposure measure (LEV 28, 29, 57 to 59). */
public final class Asset extends Measured {
    public static final Phase<Asset> PHASE = new Phase<>("leverage/assets", Asset.class);

    public final Exposure exposure;
    public final double onBalance;
    public final boolean centralBankReserves;

    public double converted;
    public double onBalanceProvisions;
    public double offBalanceProvisions;
    public double exempt;

    public Asset(Exposure exposure) {
        super(exposure);
        this.exposure = exposure;
        onBalance = exposure.drawn
                + row().number(Exposures.RESIDUAL_VALUE) * setting().rateOf(row());
        centralBankReserves = row().get(Exposures.CENTRAL_BANK_RESERVES);
    }

    @Override
    public void addTo(Summary summary) {
        summary.add(Figure.LEVERAGE_ON_BALANCE, onBalance);
        add(summary, Figure.LEVERAGE_ON_BALANCE_PROVISIONS, -onBalanceProvisions);
        add(summary, Figure.LEVERAGE_RESERVES, -exempt);
        add(summary, Figure.LEVERAGE_OFF_BALANCE, exposure.undrawn);
        add(summary, Figure.LEVERAGE_CONVERSION, converted - exposure.undrawn);
        add(summary, Figure.LEVERAGE_OFF_BALANCE_PROVISIONS, -offBalanceProvisions);
    }
}
