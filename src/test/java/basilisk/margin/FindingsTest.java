package basilisk.margin;

import static basilisk.margin.Desk.findings;
import static basilisk.margin.Desk.margin;
import static basilisk.margin.Desk.owing;
import static basilisk.margin.Desk.set;
import static basilisk.margin.Desk.trade;
import static org.assertj.core.api.Assertions.assertThat;

import basilisk.testing.Answer;
import basilisk.testing.Books;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Breaches, each with its amount and its paragraph. */
class FindingsTest {
    private static final String ALL_MET = """
            collateral_id=C1 buy_side_customer=true hedges_customer_trades=true individually_segregated=true
            written_consent=true liquidity_regulated=true kept_as_customer_asset=true apart_from_non_consenting=true
            hedges_same_customer=true third_party_segregates=true insolvency_protected=true no_further_reuse=true
            customer_notified=true third_party_regulated=true third_party_unrelated=true records_kept=true
            """;

    /** A set with just the margin that it needs, but for what the cells change. */
    private static Books settled(String terms, String held, String posted) {
        return margin(
                owing(terms, 0), "purpose=im value=100 " + held + "; purpose=im direction=posted value=100 " + posted);
    }

    private static Answer reused(String cells) {
        return settled("", "segregated=false", "")
                .row("margin_reuse", ALL_MET + cells)
                .run();
    }

    @Test // MGN 2.2, 2.3
    void termsAtTheirCapsAreNoBreach() {
        assertThat(findings(settled("im_threshold=50000000 mta=500000", "", "").run()))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            '', value=70, '', N1:margin_short, 30, 2.2
            '', '', value=60, N1:margin_not_posted, 40, 2.2
            im_threshold=50000007, '', '', G:threshold_above_cap, 7, MGN 2.2
            mta=500009, '', '', N1:mta_above_cap, 9, MGN 2.3
            margined=true threshold=5, '', '', N1:vm_threshold, 5, MGN 2.1
            '', segregated=false, '', C1:im_not_segregated, 100, 5(iv)
            '', '', segregated=false, C2:im_not_segregated, 100, 5(iv)
            """)
    void eachBreachIsFoundAlone(String terms, String held, String posted, String id, double amount, String paragraph) {
        Answer answer = settled(terms, held, posted).run();
        assertThat(findings(answer)).containsExactly(id);
        assertThat(answer.row("margin_findings", id)
                        .has("gravity", "breach")
                        .has("amount", amount)
                        .text("citation"))
                .contains(paragraph);
    }

    @Test // MGN 2.4
    void anExemptCounterpartyMayAgreeWhatItLikes() {
        Books book = settled(
                "counterparty_type=sovereign im_threshold=90000000 mta=900000 margined=true threshold=5",
                "segregated=false",
                "");
        assertThat(findings(book.run())).isEmpty();
    }

    @Test // MGN 3.8
    void theScheduleInAClassThatIsModelledElsewhereIsABreach() {
        Answer answer = trade(
                        set(set(""), "group_id=H"),
                        "mtm=0; netting_set_id=N2; netting_set_id=N2 asset_class=equity underlying=X")
                .row("model_margins", "netting_set_id=N1 asset_class=interest_rate im_collect=5 im_post=5")
                .run();
        assertThat(findings(answer)).containsExactly("N2:method_mixed");
        assertThat(answer.row("margin_findings", "N2:method_mixed")
                        .has("amount", 10)
                        .text("citation"))
                .contains("MGN 3.8");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            buy_side_customer, customer, MGN 5(v)
            hedges_customer_trades, purpose, MGN 5(v)
            written_consent, 1, MGN 5(v) condition 1
            liquidity_regulated, 2, MGN 5(v) condition 2
            kept_as_customer_asset, 3, MGN 5(v) condition 3
            apart_from_non_consenting, 4, MGN 5(v) condition 4
            hedges_same_customer, 5, MGN 5(v) condition 5
            third_party_segregates, 6, MGN 5(v) condition 6
            insolvency_protected, 7, MGN 5(v) condition 7
            no_further_reuse, 8, MGN 5(v) condition 8
            customer_notified, 9, MGN 5(v) condition 9
            third_party_regulated, 10, MGN 5(v) condition 10
            third_party_unrelated, 11, MGN 5(v) condition 11
            records_kept, 12, MGN 5(v) condition 12
            """)
    void eachConditionOfReuseIsTested(String column, String condition, String citation) {
        Answer answer = reused(column + "=false");
        String id = "C1:reuse_" + condition;
        assertThat(findings(answer)).containsExactly(id);
        answer.row("margin_findings", id)
                .has("gravity", "breach")
                .has("amount", 100)
                .has("citation", citation);
    }

    @ParameterizedTest // MGN 5(v): conditions 5 and 6 are for individual segregation only
    @ValueSource(
            strings = {"", "individually_segregated=false hedges_same_customer=false third_party_segregates=false"})
    void reuseThatMeetsItsConditionsIsAllowed(String cells) {
        Answer answer = reused(cells);
        assertThat(answer.errors()).isEmpty();
        assertThat(findings(answer)).isEmpty();
    }

    @ParameterizedTest // MGN 5(iii)
    @ValueSource(strings = {"purpose=vm", "direction=posted"})
    void onlyInitialMarginThatWeReceivedHasConditionsOfReuse(String cells) {
        assertThat(settled("", cells, "").row("margin_reuse", ALL_MET).run().errors())
                .anyMatch(error -> "margin_reuse".equals(error.table()) && "collateral_id".equals(error.column()));
    }
}
