package basilisk.credit;

/** Which table gives the weight of an unsecured claim on a counterparty. */
public enum Basis {
    SOVEREIGN,
    HOME_SOVEREIGN,
    LISTED_BODY,
    PSE_BY_SOVEREIGN,
    PSE,
    MDB,
    SHORT_TERM_RATING,
    RATED_BANK,
    UNRATED_BANK,
    RATED_COVERED_BOND,
    RATED_CORPORATE,
    UNRATED_CORPORATE,
    UNRATED_SPECIALISED,
    INDIVIDUAL
}
