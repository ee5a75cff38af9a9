package basilisk.irb;

import static basilisk.testing.Books.exposure;
import static org.assertj.core.api.Assertions.assertThat;

import basilisk.book.Problem;
import basilisk.result.Figure;
import basilisk.testing.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Asset classes, who may use which approach, and what each approach needs to be told. */
class ClassesTest {
    // IRB 8 to 26, 34, 41, 42, 54
    @ParameterizedTest
    @CsvSource(textBlock = """
            counterparty_type=sovereign, sovereign, airb
            counterparty_type=central_bank, sovereign, airb
            counterparty_type=international_org entity_code=IMF, sovereign, airb
            counterparty_type=mdb entity_code=IBRD, sovereign, airb
            counterparty_type=pse treated_as_sovereign=true, sovereign, airb
            counterparty_type=pse, bank, firb
            counterparty_type=mdb, bank, firb
            counterparty_type=bank rating=A, bank, firb
            counterparty_type=securities_firm bank_equivalent=true rating=A, bank, firb
            counterparty_type=other_financial, corporate, firb
            annual_sales=500000001, corporate, firb
            annual_sales=500000000, corporate, airb
            annual_sales=50000000, corporate, airb
            annual_sales=49999999, corporate_sme, airb
            annual_sales=1000000 specialised_lending=object, specialised_lending, airb
            annual_sales=1000000 managed_as_retail=true drawn=999999, retail_other, airb
            annual_sales=1000000 managed_as_retail=true drawn=1000000, corporate_sme, airb
            counterparty_type=individual approach=firb drawn=5000000, retail_other, airb
            counterparty_type=individual property_type=residential property_value=2000, retail_mortgage, airb
            counterparty_type=individual product=credit_card undrawn=99000, retail_qrre, airb
            counterparty_type=individual product=credit_card undrawn=99001, retail_other, airb
            product=equity, equity, sa
            product=other_asset, other_assets, sa
            """)
    void theClassDecidesWhetherOwnEstimatesMayBeUsed(String cells, String assetClass, String approach) {
        Modelled.line("approach=airb lgd=0.6 " + cells)
                .has("exposure_class", assetClass)
                .has("approach", approach);
    }

    // IRB 34, 70
    @Test
    void fallingBackToFoundationWarnsAndDropsTheOwnLgd() {
        Answer answer = Modelled.loan("approach=airb lgd=0.3 annual_sales=600000000 effective_maturity=4")
                .run();
        answer.exposure().has("lgd", 0.4).has("maturity", 2.5);
        assertThat(answer.warnings()).extracting(Problem::column).contains("approach");
    }

    // IRB 24(c)
    @Test
    void theLimitOnRevolvingCreditIsForThePersonAsAWhole() {
        String card =
                "counterparty_id=P counterparty_type=individual product=credit_card approach=airb pd=0.02 lgd=0.6 drawn=60000";
        exposure(card).row("exposures", card).run().exposure().has("exposure_class", "retail_other");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            approach=firb, pd
            approach=firb pd=1.5, pd
            approach=firb pd=-0.01, pd
            approach=airb pd=0.02, lgd
            approach=airb pd=0.02 lgd=45, lgd
            approach=airb pd=0.02 lgd=0.4 ccf=1.1, ccf
            approach=airb pd=1 lgd=0.4 el_best_estimate=2, el_best_estimate
            approach=firb pd=0.02 counterparty_type=individual, lgd
            approach=slotting specialised_lending=project, slotting_category
            approach=slotting slotting_category=good, specialised_lending
            approach=firb pd=0.02 purchased_receivables=true, dilution_el
            approach=firb purchased_receivables=true dilution_el=0 pool_el=0.5 pool_senior=true, pool_el
            """)
    void aMissingOrImpossibleEstimateIsAnErrorOnItsRow(String cells, String column) {
        Answer answer = exposure("counterparty_type=corporate drawn=1000 " + cells)
                .row("exposures", "counterparty_type=corporate drawn=7")
                .run();
        assertThat(answer.errorPlaces()).containsExactly("exposures E1 " + column);
        assertThat(answer.figure(Figure.CREDIT_RWA)).isEqualTo(7);
    }
}
