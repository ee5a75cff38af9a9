package basilisk.cva;

import basilisk.book.Cells;
import basilisk.book.schema.Counterparties;
import basilisk.book.schema.Counterparties.CounterpartyType;
import basilisk.book.schema.Counterparties.CvaSector;
import basilisk.credit.Grade;
import basilisk.credit.Lookups;
import basilisk.credit.Party;
import basilisk.fact.Fact;
import basilisk.fact.Phase;
import basilisk.value.In;
import basilisk.value.Numbers;
import basilisk.value.Unit;
import org.jspecify.annotations.Nullable;

/** A name whose credit spread the basic approach weighs: a counterparty, a hedge's reference, or part of an index. */
public final class Spread extends Fact {
    public static final Phase<Spread> PHASE = new Phase<>("cva/spreads", Spread.class);

    public final @Nullable CounterpartyType counterpartyType;
    public final @Nullable CvaSector givenSector;
    /** The bank's own assessment, for where external ratings are not used. */
    public final boolean assessedInvestmentGrade;

    public final Grade grade;
    /** How many names of an index it stands for. */
    public final @In(Unit.NUMBER) double names;

    public @Nullable CvaSector sector;
    public boolean investmentGrade;
    public @In(Unit.RATE) double weight = Numbers.UNKNOWN;

    Spread(Fact owner, Cells cells, double names, Lookups lookups) {
        super(owner, owner.row());
        Party party = new Party(cells);
        this.names = names;
        counterpartyType = party.counterpartyType;
        givenSector = cells.find(Counterparties.CVA_SECTOR);
        sector = givenSector;
        assessedInvestmentGrade = party.investmentGrade;
        grade = lookups.grade(party.rating, this, null);
    }
}
