package basilisk.irb;

import basilisk.book.Book;
import basilisk.book.Row;
import basilisk.book.schema.CashFlows;
import basilisk.book.schema.Exposures.Approach;
import basilisk.credit.Exposure;
import basilisk.credit.PartyClass;
import basilisk.fact.Phase;
import basilisk.mitigation.Cover;
import basilisk.mitigation.Mitigation;
import basilisk.mitigation.Quote;
import basilisk.rulepack.load.RulePack;
import basilisk.value.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Takes batches of exposures through the phases of the IRB approaches. */
public final class Irb {
    public static final List<Phase<?>> PHASES = List.of(
            IrbExposure.CLASSIFY,
            IrbExposure.COMPONENTS,
            RiskFunction.PHASE,
            IrbExposure.WEIGHT,
            ResidualValue.PHASE,
            Provisions.PHASE);

    private final RulePack pack;
    private final Mitigation mitigation;
    private final Map<String, List<Row>> cashFlows;

    public Irb(RulePack pack, Mitigation mitigation, Book book) {
        this.pack = pack;
        this.mitigation = mitigation;
        cashFlows = book.rows(CashFlows.TABLE).by(CashFlows.EXPOSURE_ID);
    }

    /** Weighs exposures that the standardised rules have been through. The rules may send some back to those. */
    public List<IrbExposure> weigh(List<Exposure> exposures) {
        List<IrbExposure> all = new ArrayList<>();
        for (Exposure exposure : exposures) {
            IrbExposure irb = new IrbExposure(
                    exposure,
                    exposure.standIn
                            ? List.of()
                            : cashFlows.getOrDefault(exposure.row().id(), List.of()));
            irb.adopt(exposure, "standardised");
            all.add(irb);
        }
        pack.run(IrbExposure.CLASSIFY, all);
        for (IrbExposure irb : all) {
            if (irb.approach == null) {
                irb.reject("approach", "The pack has no IRB rules for this row. Use sa.");
            }
        }
        List<IrbExposure> modelled = all.stream()
                .filter(irb -> !irb.isRejected() && irb.approach != Approach.SA)
                .toList();

        for (IrbExposure irb : modelled) {
            if (mitigation.protects(irb.exposure) || (irb.usesCollateral && irb.exposure.securedOn != null)) {
                irb.protectWith(Cover.underIrb(irb.exposure, irb.ead, irb.usesCollateral));
            }
        }
        mitigation.applyCollateral(covers(modelled));
        adoptCovers(modelled);

        pack.run(IrbExposure.COMPONENTS, modelled);
        applyFunctions(modelled);
        pack.run(IrbExposure.WEIGHT, modelled);
        modelled.forEach(irb -> irb.require(
                irb.exposure.standIn ? irb.riskWeight + irb.lossRate : irb.rwa + irb.expectedLoss,
                "IRB weight and expected loss"));
        // A rule may have asked the exposure for a figure that depends on a rejected row.
        all.stream().filter(irb -> irb.exposure.isRejected()).forEach(irb -> irb.adopt(irb.exposure, null));

        List<IrbExposure> weighed = modelled.stream()
                .filter(irb -> !irb.isRejected() && irb.cover() != null)
                .toList();
        if (!weighed.isEmpty()) {
            weighed.forEach(irb -> Objects.requireNonNull(irb.cover()).weighAt(irb.unprotected()));
            mitigation.applyGuarantees(covers(weighed), this::quote);
            adoptCovers(weighed);
        }
        return all;
    }

    private static List<Cover> covers(List<IrbExposure> exposures) {
        return exposures.stream()
                .map(IrbExposure::cover)
                .filter(Objects::nonNull)
                .toList();
    }

    private static void adoptCovers(List<IrbExposure> exposures) {
        for (IrbExposure irb : exposures) {
            Cover cover = irb.cover();
            if (cover != null) {
                irb.adopt(cover, null);
                cover.trail().drain();
            }
        }
    }

    private void applyFunctions(List<IrbExposure> exposures) {
        List<RiskFunction> functions = new ArrayList<>();
        for (IrbExposure irb : exposures) {
            if (!irb.isRejected() && !irb.inDefault && irb.approach != Approach.SLOTTING) {
                functions.add(new RiskFunction(irb, false, irb.pd, irb.lgd, irb.maturity));
            }
            if (!irb.isRejected() && Numbers.known(irb.dilutionPd)) {
                functions.add(new RiskFunction(irb, true, irb.dilutionPd, irb.dilutionLgd, irb.dilutionMaturity));
            }
        }
        pack.run(RiskFunction.PHASE, functions);
        for (RiskFunction function : functions) {
            function.irb.adopt(function, function.dilution ? "dilution" : null);
            if (function.dilution) {
                function.irb.dilutionK = function.k;
            } else {
                function.irb.k = function.k;
            }
        }
    }

    /** A guarantor that the bank models is priced as a foundation claim; any other by its standardised weight (IRB 93). */
    private List<Quote> quote(List<Exposure> claims) {
        Map<Exposure, Quote> modelled = new HashMap<>();
        for (IrbExposure irb : weigh(claims.stream()
                .filter(claim -> Numbers.known(claim.party.pd) && claim.partyClass != PartyClass.INDIVIDUAL)
                .toList())) {
            modelled.put(irb.exposure, new Quote(irb.exposure, irb, irb.riskWeight, irb.lossRate));
        }
        return claims.stream()
                .map(claim -> modelled.getOrDefault(claim, Quote.standardised(claim)))
                .toList();
    }
}
