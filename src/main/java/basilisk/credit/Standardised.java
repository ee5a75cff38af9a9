package basilisk.credit;

import basilisk.book.Book;
import basilisk.book.Ledger;
import basilisk.book.Row;
import basilisk.book.Rows;
import basilisk.book.schema.BasketNames;
import basilisk.book.schema.CollateralItems;
import basilisk.book.schema.Counterparties;
import basilisk.book.schema.Exposures;
import basilisk.fact.Batches;
import basilisk.fact.Phase;
import basilisk.fact.Progress;
import basilisk.fact.Setting;
import basilisk.rulepack.load.RulePack;
import basilisk.value.Numbers;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Takes batches of exposures through the phases of the standardised approach. */
public final class Standardised {
    public static final List<Phase<?>> PHASES = List.of(
            RatingChoice.PHASE,
            Conversion.PHASE,
            Exposure.PREPARE,
            Exposure.CLASSIFY,
            Exposure.COUNTERPARTY,
            Exposure.SIGNALS,
            Exposure.REAL_ESTATE,
            Exposure.WEIGHT);

    private final RulePack pack;
    private final Setting setting;
    private final Rows counterparties;
    private final Set<String> collateralised;
    private final Map<String, List<Row>> baskets;
    private final Lookups lookups;
    private final Survey survey;
    private final Surroundings surroundings;

    /** Surveys the book for what its exposures share. */
    public Standardised(RulePack pack, Setting setting, Book book, Ledger ledger, Progress progress) {
        this.pack = pack;
        this.setting = setting;
        counterparties = book.rows(Counterparties.TABLE);
        collateralised = book.rows(CollateralItems.TABLE).stream()
                .filter(item -> item.get(CollateralItems.ELIGIBLE) && !item.get(CollateralItems.ON_BALANCE_NETTING))
                .map(item -> item.getOr(CollateralItems.EXPOSURE_ID, ""))
                .collect(Collectors.toSet());
        baskets = book.rows(BasketNames.TABLE).by(BasketNames.EXPOSURE_ID);
        lookups = new Lookups(pack, setting);
        survey = new Survey(book, ledger);
        Batches.run(ledger.accepted(Exposures.TABLE), "Surveying exposures", progress, this::surveyed, batch -> {
            for (Exposure exposure : batch) {
                if (exposure.isRejected()) {
                    exposure.report(ledger);
                } else {
                    survey.add(exposure);
                }
            }
        });
        for (Row row : book.rows(Exposures.TABLE)) {
            if (ledger.isRejected(row)) {
                survey.addRejected(row, party(row));
            }
        }
        survey.finish();
        surroundings = Surroundings.of(survey);
    }

    private Standardised(Standardised part, Surroundings surroundings) {
        pack = part.pack;
        setting = part.setting;
        counterparties = part.counterparties;
        collateralised = part.collateralised;
        baskets = part.baskets;
        lookups = part.lookups;
        survey = part.survey;
        this.surroundings = surroundings;
    }

    /** Weighs the same rows as a part of a larger book. */
    public Standardised within(Surroundings whole) {
        return new Standardised(this, whole);
    }

    public Survey survey() {
        return survey;
    }

    public Lookups lookups() {
        return lookups;
    }

    /** The counterparty that the row names, or describes itself. */
    public Party party(Row row) {
        return Party.of(row, counterparties);
    }

    /** The counterparty with this id, if the book lists it. */
    public @Nullable Party party(@Nullable String id) {
        Row row = counterparties.find(id);
        return row == null ? null : new Party(row);
    }

    /** Rows of {@code exposures}, weighed before any mitigation. */
    public List<Exposure> weigh(List<Row> rows, Predicate<Row> traced) {
        List<Exposure> exposures = rows.stream()
                .map(row -> new Exposure(setting, row, traced.test(row), row, party(row)))
                .toList();
        if (!baskets.isEmpty()) {
            exposures.forEach(this::weighBasket);
        }
        weigh(exposures);
        return exposures;
    }

    private void weighBasket(Exposure exposure) {
        List<Exposure> names = baskets.getOrDefault(exposure.row().id(), List.of()).stream()
                .map(name -> new Claim(exposure.currency).on(party(name), exposure))
                .sorted(Comparator.comparing(name -> String.valueOf(name.party.id)))
                .toList();
        weigh(names);
        names.forEach(name -> exposure.adopt(name, "basket name " + name.party.id));
        exposure.setBasket(names);
    }

    /** Weighs stand-in claims, or rows. */
    public void weigh(List<Exposure> exposures) {
        prepare(exposures);
        exposures.forEach(exposure -> exposure.join(surroundings));
        pack.run(Exposure.CLASSIFY, exposures);
        weighParties(exposures);
        pack.run(
                Exposure.REAL_ESTATE,
                exposures.stream()
                        .filter(exposure -> exposure.securedOn != null)
                        .toList());
        pack.run(Exposure.WEIGHT, exposures);
        for (Exposure exposure : exposures) {
            exposure.require(
                    exposure.exposureClass == null ? Numbers.UNKNOWN : exposure.riskWeight, "class and risk weight");
            exposure.require(exposure.standIn ? 0 : exposure.rwa, "risk-weighted assets");
        }
    }

    private List<Exposure> surveyed(List<Row> rows) {
        List<Exposure> exposures = rows.stream()
                .map(row -> new Exposure(setting, row, false, row, party(row)))
                .toList();
        prepare(exposures);
        exposures.forEach(exposure -> exposure.weighedAsParty =
                exposure.party.id != null && (exposure.issueRating.isRated() || exposure.shortTermRating.isRated()));
        pack.run(Exposure.SIGNALS, weighParties(exposures));
        return exposures;
    }

    private void prepare(List<Exposure> exposures) {
        for (Exposure exposure : exposures) {
            exposure.hasCollateral =
                    !exposure.standIn && collateralised.contains(exposure.row().id());
            if (exposure.undrawn > 0) {
                exposure.ccf = lookups.ccf(exposure.offBalanceType, exposure, null);
                if (exposure.underlyingOffBalanceType != null) {
                    exposure.underlyingCcf =
                            lookups.ccf(exposure.underlyingOffBalanceType, exposure, "underlying item");
                }
            }
        }
        pack.run(Exposure.PREPARE, exposures);
    }

    private List<Exposure> weighParties(List<Exposure> exposures) {
        List<Exposure> claims =
                exposures.stream().filter(exposure -> exposure.weighedAsParty).toList();
        for (Exposure claim : claims) {
            claim.issuerGrade = lookups.grade(claim.party.rating, claim, "issuer rating");
            claim.issueGrade = lookups.grade(claim.issueRating, claim, "issue rating");
            claim.shortTermGrade = lookups.grade(claim.shortTermRating, claim, "short-term rating");
            claim.sovereignGrade = lookups.grade(claim.party.sovereignRating, claim, "sovereign rating");
        }
        pack.run(Exposure.COUNTERPARTY, claims);
        return claims;
    }
}
