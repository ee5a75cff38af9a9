package basilisk.credit;

/** What the standardised approach treats a counterparty as. */
public enum PartyClass {
    SOVEREIGN,
    PSE,
    MDB,
    BANK,
    CORPORATE,
    INDIVIDUAL
}
