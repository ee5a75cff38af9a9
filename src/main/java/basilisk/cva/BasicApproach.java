package basilisk.cva;

import basilisk.book.Book;
import basilisk.book.Cells;
import basilisk.book.Row;
import basilisk.book.Rows;
import basilisk.book.schema.Counterparties;
import basilisk.book.schema.CvaHedges;
import basilisk.book.schema.CvaHedges.HedgeType;
import basilisk.book.schema.CvaHedges.Relation;
import basilisk.book.schema.CvaIndexNames;
import basilisk.book.schema.NettingSets;
import basilisk.counterparty.NettingSet;
import basilisk.credit.Lookups;
import basilisk.credit.Party;
import basilisk.fact.Phase;
import basilisk.fact.Setting;
import basilisk.rulepack.load.RulePack;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;

/** Gathers netting sets and hedges by counterparty. */
public final class BasicApproach {
    public static final List<Phase<?>> PHASES =
            List.of(Spread.PHASE, CvaSet.PHASE, Hedge.PHASE, CvaCounterparty.PHASE, CvaPortfolio.PHASE);

    private final RulePack pack;
    private final Setting setting;
    private final Book book;
    private final Lookups lookups;
    private final Predicate<String> traced;
    private final Map<String, Row> firstSets = new HashMap<>();
    private final SortedMap<String, CvaCounterparty> counterparties = new TreeMap<>();

    public BasicApproach(RulePack pack, Setting setting, Book book, Lookups lookups, Predicate<String> traced) {
        this.pack = pack;
        this.setting = setting;
        this.book = book;
        this.lookups = lookups;
        this.traced = traced;
    }

    /** A set that names no counterparty has one of its own. */
    public static String counterpartyOf(Row set) {
        return set.getOr(NettingSets.COUNTERPARTY_ID, String.valueOf(set.id()));
    }

    /** Gives each set that takes the basic approach its share of stand-alone capital. Safe on any thread. */
    public void measure(List<NettingSet> sets) {
        List<CvaSet> shares = sets.stream()
                .filter(set -> set.takesBasicCva && !set.isRejected())
                .map(set -> new CvaSet(set, lookups))
                .toList();
        pack.run(Spread.PHASE, shares.stream().map(share -> share.spread).toList());
        shares.forEach(share -> share.adopt(share.spread, null));
        pack.run(CvaSet.PHASE, shares);
        for (CvaSet share : shares) {
            share.require(share.standAlone, "stand-alone CVA capital");
            share.set.standAloneCva = share.standAlone;
            share.set.adopt(share, "CVA");
        }
    }

    public void add(NettingSet set) {
        if (set.takesBasicCva) {
            String id = counterpartyOf(set.row());
            counterparty(id).sets.add(set.standAloneCva);
            firstSets.merge(id, set.row(), BinaryOperator.minBy(Comparator.comparing(row -> String.valueOf(row.id()))));
        }
    }

    public List<Hedge> hedge(List<Row> rows) {
        Map<String, List<Row>> indexNames = book.rows(CvaIndexNames.TABLE).by(CvaIndexNames.HEDGE_ID);
        List<Hedge> hedges = rows.stream()
                .map(row -> new Hedge(setting, row, traced.test(row.get(CvaHedges.ID))))
                .toList();
        for (Hedge hedge : hedges) {
            indexNames.getOrDefault(hedge.row().id(), List.of()).stream()
                    .map(name -> new Spread(hedge, name, name.number(CvaIndexNames.NAMES), lookups))
                    .sorted(Comparator.comparing((Spread name) -> String.valueOf(name.givenSector))
                            .thenComparing(name -> name.grade))
                    .forEach(hedge.spreads::add);
            if (hedge.spreads.isEmpty()) {
                hedge.spreads.add(new Spread(hedge, reference(hedge), 1, lookups));
            }
        }
        pack.run(
                Spread.PHASE,
                hedges.stream().flatMap(hedge -> hedge.spreads.stream()).toList());
        hedges.forEach(hedge -> hedge.spreads.forEach(spread -> hedge.adopt(spread, "reference")));
        pack.run(Hedge.PHASE, hedges);
        for (Hedge hedge : hedges) {
            hedge.require(hedge.relief, "relief");
            if (hedge.hedgeType == HedgeType.SINGLE_NAME && hedge.counterpartyId != null && !hedge.isRejected()) {
                counterparty(hedge.counterpartyId).hedges.add(hedge);
                if (!firstSets.containsKey(hedge.counterpartyId)) {
                    hedge.warn(
                            "counterparty_id",
                            "The counterparty has no netting set under the basic approach, so the hedge adds to CVA risk. Check the id.");
                }
            }
        }
        return hedges;
    }

    /** The reference of a direct hedge is the counterparty, whose description fills the row's blanks. */
    private Cells reference(Hedge hedge) {
        Row row = hedge.row();
        if (hedge.hedgeType == HedgeType.INDEX || hedge.relation != Relation.DIRECT) {
            if (!row.has(CvaHedges.SECTOR)) {
                hedge.warn(
                        "cva_sector",
                        "With no sector the reference takes the highest weight, which may overstate the relief. Give its sector and rating.");
            }
            return row;
        }
        Rows listed = book.rows(Counterparties.TABLE);
        Row set = firstSets.get(hedge.counterpartyId);
        return row.over(
                set == null
                        ? listed.find(hedge.counterpartyId)
                        : Party.of(set, listed).cells());
    }

    /** The counterparties in order of id, once every set and hedge is in. */
    public List<CvaCounterparty> close() {
        List<CvaCounterparty> all = List.copyOf(counterparties.values());
        pack.run(CvaCounterparty.PHASE, all);
        return all;
    }

    private CvaCounterparty counterparty(String id) {
        return counterparties.computeIfAbsent(id, unseen -> new CvaCounterparty(setting, id, traced.test(id)));
    }
}
