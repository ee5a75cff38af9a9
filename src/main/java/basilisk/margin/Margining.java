package basilisk.margin;

import basilisk.book.Book;
import basilisk.book.Ledger;
import basilisk.book.Row;
import basilisk.book.schema.CollateralItems;
import basilisk.book.schema.Counterparties.CounterpartyType;
import basilisk.book.schema.Crif;
import basilisk.book.schema.MarginReuse;
import basilisk.book.schema.ModelMargins;
import basilisk.book.schema.ModelMargins.ModelClass;
import basilisk.credit.Claim;
import basilisk.credit.Exposure;
import basilisk.credit.Standardised;
import basilisk.fact.Phase;
import basilisk.fact.Setting;
import basilisk.rulepack.load.RulePack;
import basilisk.trace.Trail;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Takes batches of counterparty groups from their trades to their margin calls. */
public final class Margining {
    public static final List<Phase<?>> PHASES = List.of(
            Period.PHASE,
            Standing.PHASE,
            MarginSet.SCOPE,
            MarginTrade.PHASE,
            MarginSet.AMOUNTS,
            MarginGroup.PHASE,
            HeldAsset.PHASE,
            Reuse.PHASE,
            Concentration.PHASE,
            MarginSet.CALLS,
            Finding.PHASE);

    private final RulePack pack;
    private final Setting setting;
    private final Standardised standardised;
    private final Calendar calendar;
    private final Map<String, List<Row>> collateral;
    private final Map<String, List<Row>> reuses;
    private final Map<String, List<Row>> models;
    private final Set<ModelClass> modelled;
    private final Map<String, List<Row>> crif;

    /** A group's agreements; {@code whole} is false if another of its sets is rejected. */
    public record Group(String id, List<Agreement> agreements, boolean whole, boolean traced) {}

    public Margining(RulePack pack, Setting setting, Book book, Ledger ledger, Standardised standardised) {
        this(pack, setting, book, ledger, standardised, Set.of());
    }

    /** For a part of a book, whose other parts margin the classes {@code elsewhere} by a model. */
    public Margining(
            RulePack pack,
            Setting setting,
            Book book,
            Ledger ledger,
            Standardised standardised,
            Set<ModelClass> elsewhere) {
        this.pack = pack;
        this.setting = setting;
        this.standardised = standardised;
        calendar = new Calendar(pack, setting, ledger);
        collateral = book.rows(CollateralItems.TABLE).by(CollateralItems.NETTING_SET_ID);
        reuses = book.rows(MarginReuse.TABLE).by(MarginReuse.COLLATERAL_ID);
        models = book.rows(ModelMargins.TABLE).by(ModelMargins.NETTING_SET_ID);
        crif = book.rows(Crif.TABLE).by(Crif.PORTFOLIO_ID);
        modelled = new HashSet<>(elsewhere);
        modelled.addAll(modelledIn(ledger));
    }

    public static Set<ModelClass> modelledIn(Ledger ledger) {
        return ledger.accepted(ModelMargins.TABLE).stream()
                .map(row -> row.get(ModelMargins.ASSET_CLASS))
                .collect(Collectors.toSet());
    }

    public List<MarginGroup> margin(List<Group> given) {
        List<MarginGroup> groups = given.stream().map(this::open).toList();
        List<MarginSet> sets =
                groups.stream().flatMap(group -> group.sets.stream()).toList();
        weighDevelopmentBanks(sets);
        pack.run(MarginSet.SCOPE, sets);
        // Nobody need give the notionals of a group that is not covered.
        groups.stream()
                .filter(group -> group.sets.stream().noneMatch(set -> set.covered))
                .forEach(MarginGroup::dropWarnings);
        schedule(sets);
        pack.run(MarginSet.AMOUNTS, sets);

        // The sets have the group's steps so far, and get only the new ones.
        List<Trail> earlier =
                groups.stream().map(group -> group.trail().drain()).toList();
        pack.run(MarginGroup.PHASE, groups);
        sets.forEach(set -> set.trail().append(set.group.trail(), "group " + set.group.id));
        for (int i = 0; i < groups.size(); i++) {
            Trail later = groups.get(i).trail().drain();
            groups.get(i).trail().append(earlier.get(i), null);
            groups.get(i).trail().append(later, null);
        }

        value(sets);
        pack.run(MarginSet.CALLS, sets);
        groups.forEach(this::close);
        List<Finding> findings =
                groups.stream().flatMap(group -> group.allFindings().stream()).toList();
        pack.run(Finding.PHASE, findings);
        findings.forEach(Finding::complete);
        return groups;
    }

    /** Values the collateral of a set that the margin rules are not about, such as a cleared one. */
    public List<HeldAsset> valueOnly(Agreement agreement, boolean traced) {
        MarginSet set = new MarginSet(
                new MarginGroup(setting, agreement.group(), agreement.source(), traced, true),
                agreement,
                List.of(),
                Set.of());
        value(List.of(set));
        return set.assets();
    }

    private MarginGroup open(Group given) {
        MarginGroup group =
                new MarginGroup(setting, given.id(), given.agreements().get(0).source(), given.traced(), given.whole());
        Standing today = calendar.standing(group.id, setting.asOf(), group, "today");
        group.imInForce = today != null && today.imApplies;
        group.vmInForce = today != null && today.vmApplies;
        for (Agreement agreement : given.agreements()) {
            MarginSet set = new MarginSet(group, agreement, models.getOrDefault(agreement.id(), List.of()), modelled);
            set.partlyGiven = !crif.getOrDefault(set.id, List.of()).stream().allMatch(CrifTrades::isForSchedule);
            set.trail().append(group.trail(), null);
            agreement.deals().forEach(deal -> set.trades.add(new MarginTrade(set, deal.source(), deal.terms())));
            group.sets.add(set);
        }
        return group;
    }

    private void weighDevelopmentBanks(List<MarginSet> sets) {
        for (MarginSet set : sets) {
            if (set.party.counterpartyType == CounterpartyType.MDB) {
                Exposure claim = new Claim(set.currency).on(set.party, set);
                standardised.weigh(List.of(claim));
                set.partyWeight = claim.riskWeight;
                set.adopt(claim, "counterparty");
            }
        }
    }

    private void schedule(List<MarginSet> sets) {
        List<MarginTrade> trades =
                sets.stream().flatMap(set -> set.trades.stream()).toList();
        for (MarginTrade trade : trades) {
            Standing then = trade.tradeDate == null || !(trade.set.imApplies || trade.set.vmApplies)
                    ? null
                    : calendar.standing(trade.set.group.id, trade.tradeDate, trade, "when made");
            trade.imWhenMade = then == null ? trade.set.group.imInForce : then.imApplies;
            trade.vmWhenMade = then == null ? trade.set.group.vmInForce : then.vmApplies;
        }
        pack.run(MarginTrade.PHASE, trades);
        trades.forEach(trade -> trade.set.adopt(trade, trade.label()));
    }

    private void value(List<MarginSet> sets) {
        List<Reuse> reused = new ArrayList<>();
        for (MarginSet set : sets) {
            for (Row row : collateral.getOrDefault(set.id, List.of()).stream()
                    .sorted(Comparator.comparing(item -> item.get(CollateralItems.ID)))
                    .toList()) {
                HeldAsset asset = new HeldAsset(
                        set,
                        row,
                        standardised.party(row.find(CollateralItems.ISSUER_ID)),
                        reuses.containsKey(row.id()));
                asset.grade = standardised.lookups().grade(asset.security.rating, asset, null);
                set.assets.add(asset);
                reuses.getOrDefault(row.id(), List.of()).forEach(reuse -> reused.add(new Reuse(asset, reuse)));
            }
        }
        pack.run(
                HeldAsset.PHASE,
                sets.stream().flatMap(set -> set.assets.stream()).toList());
        pack.run(Reuse.PHASE, reused);
        for (Reuse reuse : reused) {
            reuse.asset.adopt(reuse, "re-use");
            reuse.asset.set.group.finders.add(reuse);
        }
        sets.forEach(set -> set.assets.forEach(asset -> set.adopt(asset, "collateral " + asset.subject())));
    }

    private void close(MarginGroup group) {
        List<Concentration> concentrations = Concentration.in(group);
        pack.run(Concentration.PHASE, concentrations);
        concentrations.forEach(one -> group.adopt(one, "concentration " + one.subject()));
        group.finders.add(group);
        group.finders.addAll(concentrations);
        for (MarginSet set : group.sets) {
            set.require(set.collect.net + set.post.net + (set.partlyGiven ? 0 : set.vmRequired), "margin");
            group.finders.add(set);
            group.finders.addAll(set.assets);
        }
        if (group.sets.stream().anyMatch(set -> set.covered && set.owesInitialMargin)) {
            group.nextReview = calendar.nextReview();
            group.imChangesOn = calendar.nextChange(group.id, group.imInForce);
        }
    }
}
