package basilisk.credit;

/** What a netting set holds, which bears on its holding period and its IRB maturity (SA 169). */
public enum Dealing {
    DERIVATIVES,
    REPO,
    MARGIN_LENDING
}
