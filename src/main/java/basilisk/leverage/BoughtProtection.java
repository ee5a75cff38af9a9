package basilisk.leverage;

import basilisk.book.Row;
import basilisk.counterparty.Trade;
import basilisk.counterparty.TradeTerms;
import basilisk.fact.Phase;
import basilisk.value.Numbers;
import java.util.Objects;

/** A trade that the bank sets against protection that it sold (LEV 45). */
public final class BoughtProtection extends TradeTerms {
    public static final Phase<BoughtProtection> PHASE =
            new Phase<>("leverage/bought-protection", BoughtProtection.class);

    public final Trade sold;
    public final boolean clearedForClient;
    public boolean offsets;
    public double counted;

    BoughtProtection(Trade sold, Row row, boolean clearedForClient) {
        super(sold, row, row);
        this.sold = sold;
        this.clearedForClient = clearedForClient;
    }

    /** Whether it has the same reference and form, tranche included. */
    public boolean sameTerms() {
        return assetClass == sold.assetClass
                && Objects.equals(underlying, sold.underlying)
                && product == sold.product
                && optionType == sold.optionType
                && Double.compare(attachment, sold.attachment) == 0
                && Double.compare(detachment, sold.detachment) == 0;
    }

    public boolean endsSooner() {
        return Numbers.below(residualMaturityYears, sold.residualMaturityYears);
    }

    public boolean struckHigher() {
        return Numbers.above(strike, sold.strike);
    }
}
