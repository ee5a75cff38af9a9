package basilisk.mitigation;

import static basilisk.testing.Books.exposure;

import basilisk.testing.Books;

/** The loan and the counterparties that the tests of mitigation share. */
final class Loans {
    private Loans() {}

    /** E1: 1,000 lent to an unrated firm, at 100%. The cells override or add to that. */
    static Books loan(String cells) {
        return exposure("counterparty_id=FIRM drawn=1000 " + cells)
                .row("fx_rates", "currency=USD rate=0.5")
                .row("counterparties", "counterparty_id=FIRM counterparty_type=corporate group_id=OURS")
                .row("counterparties", "counterparty_id=STATE counterparty_type=sovereign rating=AAA") // 0%
                .row("counterparties", "counterparty_id=BANK20 counterparty_type=bank rating=AA")
                .row("counterparties", "counterparty_id=BANK50 counterparty_type=bank rating=BBB");
    }

    /** That loan with the collateral C1, worth 500. */
    static Books secured(String loanCells, String item) {
        return loan(loanCells).row("collateral", "exposure_id=E1 value=500 " + item);
    }

    /** That loan with the guarantee G1, for 500. */
    static Books guaranteed(String loanCells, String guarantee) {
        return loan(loanCells).row("guarantees", "exposure_id=E1 amount=500 " + guarantee);
    }
}
