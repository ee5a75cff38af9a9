package basilisk.irb;

import static basilisk.testing.Books.exposure;

import basilisk.testing.Answer;
import basilisk.testing.Books;

/** The loan that the tests of IRB share. */
final class Modelled {
    private Modelled() {}

    /** E1: 1,000 lent to a firm with a PD of 2%, under the foundation approach. The cells override or add to that. */
    static Books loan(String cells) {
        return exposure("counterparty_type=corporate approach=firb pd=0.02 drawn=1000 " + cells)
                .row("fx_rates", "currency=USD rate=0.5")
                .row("counterparties", "counterparty_id=STATE counterparty_type=sovereign rating=AAA")
                .row("counterparties", "counterparty_id=BANK20 counterparty_type=bank rating=AA")
                .row("counterparties", "counterparty_id=MODELLED counterparty_type=bank rating=A pd=0.001");
    }

    static Answer.Line line(String cells) {
        return loan(cells).run().exposure();
    }
}
