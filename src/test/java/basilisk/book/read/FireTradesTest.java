package basilisk.book.read;

import static org.assertj.core.api.Assertions.assertThat;

import basilisk.book.Column;
import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.book.Row;
import basilisk.book.schema.Trades;
import basilisk.result.Outcome;
import basilisk.testing.Answer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** FIRE's derivatives and repos, which come as one record for each leg. */
class FireTradesTest {
    private static final String SWAP = " type=vanilla_swap asset_class=ir end_date=2031-12-31 notional_amount=";

    /** The supervisory duration of five years (CCR 157). */
    private static final double FIVE_YEARS = (1 - Math.exp(-0.25)) / 0.05;

    private final FireDocument fire = FireDocument.withParties()
            .add("agreement", "id=M type=isda base_currency_code=EUR")
            .add("exchange_rate", "id=R base_currency_code=USD quote_currency_code=EUR quote=0.9");

    private void payerSwap(String fields) {
        fire.leg("id=a deal_id=S leg_type=fixed position=short mtm_dirty=3000000" + SWAP + "1000000000 " + fields)
                .leg("id=b deal_id=S leg_type=floating position=long" + SWAP + "1000000000 " + fields);
    }

    private Answer.Line set() {
        return fire.runClean().row("netting_sets", "M");
    }

    private String cell(String trade, String column) {
        Row row = Objects.requireNonNull(fire.read().book().rows(Trades.TABLE).find(trade));
        return Column.text(row.find(Objects.requireNonNull(Trades.TABLE.column(column))));
    }

    @Test
    void twoLegsAreOneSwapAndOppositeSwapsOffset() {
        payerSwap("");
        fire.leg("id=c deal_id=T leg_type=fixed position=long mtm_dirty=1000000 asset_liability=liability" + SWAP
                        + "400000000")
                .leg("id=d deal_id=T leg_type=floating position=short" + SWAP + "400000000");
        // Value 30,000 - 10,000; 0.5% of 10 million less 4 million; a bank rated A weighs 30%.
        double ead = 1.4 * (20_000 + 0.005 * 6e6 * FIVE_YEARS);
        set().has("ead", ead).has("rwa", 0.3 * ead);
        assertThat(cell("S", "direction")).isEqualTo("long");
    }

    @Test
    void aSupportAnnexMakesTheSetMargined() {
        payerSwap("csa_id=C");
        fire.add(
                        "agreement",
                        "id=C base_currency_code=EUR margin_frequency=daily threshold=500000 minimum_transfer_amount=100000")
                .add(
                        "security",
                        "id=V type=cash purpose=variation_margin asset_liability=liability mna_id=M balance=3000000 currency_code=EUR");
        // The margin covers the value, so 5,000 + 1,000 is left; ten days of 250 give a factor of 0.3.
        set().has("replacement_cost", 6000).has("addon", 0.3 * 0.005 * 1e7 * FIVE_YEARS);
    }

    @Test
    void anFxForwardGoesByItsForeignLeg() {
        String forward = " deal_id=F type=forward asset_class=fx leg_type=fixed";
        fire.leg("id=a position=short notional_amount=100000000 mtm_dirty=450000" + forward)
                .leg("id=b position=long currency_code=USD notional_amount=110000000" + forward);
        set().has("ead", 1.4 * (4500 + 0.04 * 1.1e6 * 0.9));
        assertThat(cell("F", "underlying")).isEqualTo("USD/EUR");
    }

    @Test
    void protectionBoughtTakesItsReferencesRating() {
        fire.leg("id=P type=cds asset_class=cr_single leg_type=indexed position=long underlying_issuer_id=state"
                + " notional_amount=100000000 mtm_dirty=0 end_date=2031-12-31");
        // AA has the factor 0.38%.
        set().has("addon", 0.0038 * 1e6 * FIVE_YEARS);
    }

    @Test
    void optionsKeepTheirTerms() {
        String call = " leg_type=call position=long mtm_dirty=0";
        fire.leg(
                "id=E type=option asset_class=eq_single underlying_security_id=ACME underlying_quantity=100 underlying_price=50 strike=50"
                        + call);
        // At the money for a year with volatility 120%: delta is N(0.6) = 0.7257469, and the factor 32%.
        set().has("addon", 0.32 * 5000 * 0.7257469, 0.001);
        fire.leg(
                        "id=W type=swaption asset_class=ir notional_amount=100 strike=0.02 underlying_price=0.03 last_payment_date=2032-12-31 settlement_type=cash"
                                + call)
                .leg(
                        "id=X type=option asset_class=fx notional_amount=10000 underlying_currency_code=USD strike=1.2 underlying_price=1.1"
                                + call)
                .runClean();
        assertThat(List.of(cell("W", "start_date"), cell("W", "end_date"), cell("W", "maturity_date")))
                .containsExactly("2027-12-31", "2032-12-31", "2027-12-31");
        assertThat(List.of(cell("X", "underlying"), cell("X", "currency"), cell("X", "notional")))
                .containsExactly("EUR/USD", "USD", "120");
    }

    @Test
    void basisAndCurrencySwapsAndAgreementsOnRates() {
        String basis = " deal_id=B leg_type=floating underlying_index=EURIBOR mtm_dirty=0" + SWAP + "100";
        String cross = " deal_id=X leg_type=floating mtm_dirty=900" + SWAP + "10000 type=xccy";
        fire.leg("id=a position=short underlying_index_tenor=3m" + basis)
                .leg("id=b position=long underlying_index_tenor=6m" + basis)
                .leg("id=c position=long" + cross)
                .leg("id=d position=short currency_code=USD" + cross)
                .leg("id=F type=fra asset_class=ir leg_type=fixed position=long notional_amount=100 mtm_dirty=0")
                .runClean();
        assertThat(cell("B", "basis")).isEqualToIgnoringCase("EURIBOR 6m/EURIBOR 3m");
        // EUR 9 is USD 10, and the other leg is worth USD 9.
        assertThat(List.of(cell("X", "asset_class"), cell("X", "underlying"), cell("X", "mtm")))
                .containsExactly("fx", "EUR/USD", "19");
        assertThat(cell("F", "direction")).isEqualTo("short");
    }

    @Test
    void aFaultyLegRejectsItsWholeSet() {
        payerSwap("");
        fire.leg("id=alone leg_type=fixed position=long mtm_dirty=0" + SWAP + "100");
        Answer answer = fire.run();
        assertThat(answer.errors())
                .anyMatch(error -> error.message().startsWith("FIRE derivative 'alone', field deal_id"));
        assertThat(answer.ids("netting_sets")).isEmpty();
    }

    @Test
    void oneAgreementHasOneCustomer() {
        payerSwap("");
        fire.leg("id=G customer_id=firm type=forward asset_class=gold position=long notional_amount=100 mtm_dirty=0");
        assertThat(fire.run().errors())
                .anyMatch(error -> error.message().startsWith("FIRE derivative 'G', field customer_id"));
    }

    @Test
    void aRepoNeedsBothItsLegs() {
        String repo = " deal_id=R sft_type=repo type=bond customer_id=bank currency_code=EUR end_date=2027-01-31";
        fire.add("security", "id=cash movement=cash asset_liability=liability balance=95000" + repo);
        assertThat(fire.run().errors())
                .anyMatch(error -> error.message().startsWith("FIRE security 'cash', field deal_id"));
        fire.add(
                "security",
                "id=bond movement=asset mtm_dirty=-100000 issuer_id=state snp_lt=aa maturity_date=2029-12-31" + repo);
        // We lent a bond of 1,000, with a haircut of 2% for five days in place of ten, against 950.
        fire.runClean().row("netting_sets", "sft:deal:R").has("ead", 1000 * (1 + 0.02 * Math.sqrt(0.5)) - 950);
    }

    @Test
    void damagedRecordsGiveAResultOrANamedProblem() {
        payerSwap("csa_id=M");
        fire.loan("limit_amount=200000 guarantor_id=state guarantee_amount=1 purpose=land end_date=2030-01-01")
                .add("guarantor", "id=state type=sovereign turnover=5 currency_code=USD")
                .add("collateral", "id=P type=office loan_ids=L value=9 currency_code=USD charge=2 claims=1")
                .add("collateral", "id=C type=cash loan_ids=L value=9 currency_code=EUR end_date=2028-02-29")
                .add("security", "id=B type=bond issuer_id=state asset_liability=asset balance=1 currency_code=EUR")
                .add(
                        "security",
                        "id=V type=cash purpose=variation_margin asset_liability=asset mna_id=M balance=3 currency_code=EUR")
                .add("security", "id=R sft_type=repo movement=cash balance=1 currency_code=EUR customer_id=bank")
                .leg(
                        "id=X type=option asset_class=fx notional_amount=1 underlying_currency_code=USD strike=1.2 underlying_price=1.1 leg_type=put position=short mtm_dirty=0");
        List<JsonNode> values = new ArrayList<>();
        fire.json.findParents("id").forEach(record -> record.forEach(values::add));
        ArrayNode odd = new ObjectMapper()
                .createArrayNode()
                .add(-1)
                .add(0)
                .add(1e300)
                .add(1e-30)
                .add("")
                .add(true)
                .addNull();
        odd.add("0000-01-01")
                .add("9999-12-31")
                .add("XXX")
                .add("x".repeat(2000))
                .addObject()
                .putArray("id")
                .addArray();
        Random random = new Random(11);
        int calculated = 0;
        for (int round = 0; round < 400; round++) {
            FireDocument damaged = new FireDocument();
            damaged.json.setAll(fire.json.deepCopy());
            List<JsonNode> records = damaged.json.findParents("id");
            for (int change = random.nextInt(4); change >= 0; change--) {
                ObjectNode record = (ObjectNode) records.get(random.nextInt(records.size()));
                List<String> names = records.get(random.nextInt(records.size())).properties().stream()
                        .map(Map.Entry::getKey)
                        .toList();
                record.set(
                        names.get(random.nextInt(names.size())),
                        random.nextBoolean()
                                ? odd.get(random.nextInt(odd.size()))
                                : values.get(random.nextInt(values.size())));
            }
            try {
                Outcome outcome = damaged.run().outcome();
                assertThat(outcome.problems())
                        .allMatch(problem -> !problem.message().isBlank());
                assertThat(outcome.total().read()).isPositive();
                calculated++;
            } catch (Refusal refusal) {
                assertThat(refusal.problems()).anyMatch(Problem::isError);
            }
        }
        assertThat(calculated).isGreaterThan(300);
    }
}
