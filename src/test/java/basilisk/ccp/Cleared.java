package basilisk.ccp;

import basilisk.testing.Answer.Line;
import basilisk.testing.Books;

/** Books with one central counterparty, CCP. A later cell replaces an earlier one of the same column. */
final class Cleared {
    /** Its SA-CCR exposure is 1.4 x (960 + 40) = 1,400. */
    static final String TRADE =
            "netting_set_id=N1 asset_class=fx underlying=EUR/USD notional=1000 mtm=960 residual_maturity_years=1 ";

    private Cleared() {}

    static Books ccp(String cells) {
        return Books.book().row("counterparties", "counterparty_id=CCP counterparty_type=ccp " + cells);
    }

    /** We are its member, with one trade. */
    static Books member(String cells) {
        return ccp(cells)
                .row("netting_sets", "counterparty_id=CCP clearing=member")
                .row("trades", TRADE);
    }

    /** The CCP qualifies, and we have also paid 100 into its fund, D1. */
    static Books fund(String method, String cells) {
        return member("qccp=true")
                .option("default_fund_method", method)
                .row("default_funds", "counterparty_id=CCP contribution=100 " + cells);
    }

    static Line total(Books book) {
        return book.run().row("ccps", "CCP");
    }
}
