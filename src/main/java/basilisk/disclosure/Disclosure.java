package basilisk.disclosure;

import basilisk.book.Ledger;
import basilisk.book.Row;
import basilisk.book.schema.BusinessIndicator;
import basilisk.book.schema.Options;
import basilisk.book.schema.OtherRwa;
import basilisk.ccp.Ccp;
import basilisk.counterparty.NettingSet;
import basilisk.credit.Exposure;
import basilisk.fact.Setting;
import basilisk.irb.IrbExposure;
import basilisk.irb.ResidualValue;
import basilisk.mitigation.Cover;
import basilisk.result.Outcome;
import basilisk.result.Summary;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gathers what the templates need from one calculation, and then makes them. */
public final class Disclosure implements Gatherer {
    private final Cr4 cr4 = new Cr4();
    private final Cr5 cr5 = new Cr5();
    private final Cr6 cr6 = new Cr6();
    private final Ccr1 ccr1 = new Ccr1();
    private final Ccr8 ccr8 = new Ccr8();
    private @Nullable Options options;
    private List<Row> otherRwa = List.of();
    private List<Row> accounts = List.of();

    @Override
    public void exposure(
            Exposure exposure,
            @Nullable IrbExposure modelled,
            @Nullable Cover cover,
            @Nullable ResidualValue residual) {
        if (modelled != null) {
            cr6.add(modelled, residual);
            return;
        }
        add(SaItem.of(exposure, cover));
        if (residual != null) {
            add(SaItem.of(residual));
        }
    }

    private void add(SaItem item) {
        cr4.add(item);
        cr5.add(item);
    }

    @Override
    public void nettingSet(NettingSet set) {
        if (Ccr8.holds(set)) {
            ccr8.add(set);
        } else {
            ccr1.add(set);
        }
    }

    @Override
    public void ccp(Ccp ccp) {
        ccr8.add(ccp);
    }

    @Override
    public void finish(Setting setting, Ledger ledger) {
        options = setting.options();
        otherRwa = ledger.accepted(OtherRwa.TABLE);
        accounts = ledger.accepted(BusinessIndicator.TABLE);
    }

    /** The templates of the calculation that this has been shown. */
    public Report report(Outcome outcome) {
        Summary summary = outcome.summary();
        return new Report(
                outcome,
                List.of(
                        new Ov1(summary, ccr1.saCcrRwa(), otherRwa).template(),
                        new Km1(summary, Objects.requireNonNull(options, "the calculation has not run")).template(),
                        cr4.template(),
                        cr5.template(),
                        cr6.template(),
                        ccr1.template(),
                        ccr8.template(),
                        new Or2(summary, accounts).template(),
                        new Or3(summary).template(),
                        new Lr2(summary).template()));
    }
}
