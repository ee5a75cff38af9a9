package basilisk.margin;

import basilisk.book.Row;
import basilisk.book.schema.MarginReuse;
import basilisk.fact.Phase;

/** Initial margin that we have re-used. {@link MarginReuse} explains each field. */
public final class Reuse extends Finder {
    public static final Phase<Reuse> PHASE = new Phase<>("margin/reuse", Reuse.class);

    public final HeldAsset asset;
    public final boolean buySideCustomer;
    public final boolean hedgesCustomerTrades;
    public final boolean individuallySegregated;
    public final boolean writtenConsent;
    public final boolean liquidityRegulated;
    public final boolean keptAsCustomerAsset;
    public final boolean apartFromNonConsenting;
    public final boolean hedgesSameCustomer;
    public final boolean thirdPartySegregates;
    public final boolean insolvencyProtected;
    public final boolean noFurtherReuse;
    public final boolean customerNotified;
    public final boolean thirdPartyRegulated;
    public final boolean thirdPartyUnrelated;
    public final boolean recordsKept;

    Reuse(HeldAsset asset, Row row) {
        super(asset.setting(), row, asset.trail().isTraced());
        this.asset = asset;
        buySideCustomer = row.get(MarginReuse.BUY_SIDE_CUSTOMER);
        hedgesCustomerTrades = row.get(MarginReuse.HEDGES_CUSTOMER_TRADES);
        individuallySegregated = row.get(MarginReuse.INDIVIDUALLY_SEGREGATED);
        writtenConsent = row.get(MarginReuse.WRITTEN_CONSENT);
        liquidityRegulated = row.get(MarginReuse.LIQUIDITY_REGULATED);
        keptAsCustomerAsset = row.get(MarginReuse.KEPT_AS_CUSTOMER_ASSET);
        apartFromNonConsenting = row.get(MarginReuse.APART_FROM_NON_CONSENTING);
        hedgesSameCustomer = row.get(MarginReuse.HEDGES_SAME_CUSTOMER);
        thirdPartySegregates = row.get(MarginReuse.THIRD_PARTY_SEGREGATES);
        insolvencyProtected = row.get(MarginReuse.INSOLVENCY_PROTECTED);
        noFurtherReuse = row.get(MarginReuse.NO_FURTHER_REUSE);
        customerNotified = row.get(MarginReuse.CUSTOMER_NOTIFIED);
        thirdPartyRegulated = row.get(MarginReuse.THIRD_PARTY_REGULATED);
        thirdPartyUnrelated = row.get(MarginReuse.THIRD_PARTY_UNRELATED);
        recordsKept = row.get(MarginReuse.RECORDS_KEPT);
    }

    @Override
    String subject() {
        return asset.subject();
    }

    /** Raises the finding for a condition that is not met. */
    public void need(boolean met, String code) {
        if (!met) {
            find(code, asset.security.value);
        }
    }
}
