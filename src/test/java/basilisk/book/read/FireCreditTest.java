package basilisk.book.read;

import static org.assertj.core.api.Assertions.assertThat;

import basilisk.book.Problem;
import basilisk.testing.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** FIRE's loans, securities and collateral. */
class FireCreditTest {
    private final FireDocument fire = FireDocument.withParties();

    @Test
    void aLimitIsACommitment() {
        fire.add("customer", "id=rated type=corporate snp_lt=a_minus moodys_lt=a3")
                .loan("customer_id=rated limit_amount=150000")
                .loan("id=U on_balance_sheet=false asset_liability=liability status=cancellable");
        Answer answer = fire.runClean();
        // 1,000 + 40% of 500, at 50%; and 10% of 1,000, at 100%.
        answer.exposure("L").has("ead", 1200).has("rwa", 600);
        answer.exposure("U").has("rwa", 100);
    }

    @Test
    void minorUnitsGoByTheCurrencyAndRatesEitherWayUp() {
        fire.loan("id=Y currency_code=JPY balance=160000")
                .loan("id=K currency_code=KWD balance=1000000")
                .add("exchange_rate", "id=1 base_currency_code=EUR quote_currency_code=JPY quote=160")
                .add("exchange_rate", "id=2 base_currency_code=KWD quote_currency_code=JPY quote=480")
                .json
                .put("currency", "EUR");
        Answer answer = fire.runClean();
        // 160,000 yen over 160; and 1,000 dinars at 480 / 160.
        answer.exposure("Y").has("ead", 1000);
        answer.exposure("K").has("ead", 3000);
    }

    @Test
    void propertyGoesOnItsLoans() {
        String mortgage = " type=mortgage customer_id=ann balance=7500000";
        fire.add("customer", "id=ann type=natural_person")
                .loan("id=A" + mortgage)
                .loan("id=B" + mortgage)
                .loan("id=C purpose=buy_to_let" + mortgage)
                .add(
                        "collateral",
                        "id=P type=residential_property loan_ids=A,B value=20000000 currency_code=EUR charge=1")
                .add("collateral", "id=Q type=condo loan_ids=C value=10000000 currency_code=EUR");
        Answer answer = fire.runClean();
        // Both are at 75% of value: 30% for a home (SA 64), and 45% if it is let (SA 67).
        answer.exposure("A").has("rwa", 22_500);
        answer.exposure("C").has("rwa", 33_750);
    }

    @Test
    void collateralAndGuaranteesGiveRelief() {
        fire.loan("id=A")
                .add("collateral", "id=C type=cash loan_ids=A value=40000 currency_code=EUR")
                .loan("id=B guarantor_id=state guarantee_amount=25000")
                .add("guarantor", "id=state type=central_govt moodys_lt=aa2 country_code=DE")
                .loan("id=S")
                .add("collateral", "id=D type=security security_id=bund loan_ids=S value=50000 currency_code=EUR")
                .add("security", "id=bund type=bond issuer_id=state snp_lt=aa maturity_date=2029-12-31");
        Answer answer = fire.runClean();
        answer.exposure("A").has("rwa", 1000 - 400);
        answer.exposure("B").has("rwa", 1000 - 250);
        // A haircut of 2%, for twenty days in place of ten.
        answer.exposure("S").has("rwa", 1000 - 500 * (1 - 0.02 * Math.sqrt(2)));
    }

    @Test
    void onlySpecificProvisionsAreDeducted() {
        Answer answer = fire.loan("id=A impairment_status=stage_3 impairment_amount=10000")
                .loan("id=B customer_id=bank impairment_status=stage_1 impairment_amount=10000")
                .add("customer", "id=late type=corporate")
                .loan("id=C customer_id=late arrears_balance=500 first_arrears_date=2026-09-01")
                .runClean();
        // In default and less than 20% provided for: 150% (SA 92).
        answer.exposure("A").has("rwa", 900 * 1.5);
        answer.exposure("B").has("ead", 1000);
        answer.exposure("C").has("rwa", 1500);
    }

    @Test
    void securitiesAreHoldingsOrPromises() {
        String held = " asset_liability=asset currency_code=EUR balance=100000";
        Answer answer = fire.add("issuer", "id=firm type=corporate snp_lt=bbb")
                .loan("id=B")
                .add("security", "id=B type=bond issuer_id=firm accounting_treatment=fv_oci mtm_dirty=90000" + held)
                .add("security", "id=J type=bond issuer_id=firm seniority=subordinated_unsecured" + held)
                .add("security", "id=T type=cash" + held)
                .add(
                        "security",
                        "id=G type=performance_bond customer_id=firm" + held
                                + " asset_liability=liability on_balance_sheet=false")
                .runClean();
        // The issuer and the customer share an id and are two firms.
        answer.exposure("B").has("rwa", 1000);
        answer.exposure("security:B").has("rwa", 900 * 0.75);
        answer.exposure("J").has("rwa", 1500);
        answer.exposure("T").has("rwa", 0);
        answer.exposure("G").has("rwa", 500);
    }

    @ParameterizedTest
    @CsvSource({
        "type=spaceship, type",
        "type=mortgage, type",
        "customer_id=nobody, customer_id",
        "'customer_id= customers=firm,bank', customers",
        "balance=10.35, balance",
        "balance=-5, balance",
        "balance=, balance",
        "currency_code=, currency_code",
        "end_date=soon, end_date",
        "status=closed, status",
        "status=committed, on_balance_sheet",
        "on_balance_sheet=false, status",
        "regulatory_book=trading_book, regulatory_book",
        "arrears_balance=1, first_arrears_date",
        "cr_approach=sec_sa, cr_approach",
        "guarantee_amount=5, guarantor_id"
    })
    void aLoanThatCannotBeMappedIsRejectedByName(String fields, String field) {
        Answer answer = fire.loan("id=good").loan(fields).run();
        assertThat(answer.errors())
                .anyMatch(error -> error.message().startsWith("FIRE loan 'L', field " + field + ":"));
        assertThat(answer.errors()).allMatch(error -> error.message().matches("FIRE .*|Rejected because .*"));
        assertThat(answer.ids("exposures")).containsExactly("good");
        assertThat(answer.outcome().isComplete()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "customer, id=X type=other, type",
        "customer, id=X type=corporate cqs_standardised=6, cqs_standardised",
        "collateral, id=X type=office loan_ids=L value=1 currency_code=EUR charge=2, charge",
        "collateral, id=X type=farm loan_ids=L value=1 currency_code=EUR, type",
        "collateral, id=X type=cash loan_ids=gone value=1 currency_code=EUR, loan_ids",
        "security, id=X type=rmbs asset_liability=asset balance=1 currency_code=EUR, type",
        "account, id=X asset_liability=asset balance=1, asset_liability",
        "loans, id=X balance=1, id"
    })
    void soIsAnyOtherRecord(String kind, String fields, String field) {
        fire.add(kind, fields).loan(kind.equals("customer") ? "customer_id=X" : "");
        assertThat(fire.run().errors())
                .anyMatch(error -> error.message().startsWith("FIRE " + kind + " 'X', field " + field + ":"));
    }

    @Test
    void whatIsNotUsedIsCounted() {
        fire.loan("id=A rate=3 risk_weight_std=0.5")
                .loan("id=B rate=4")
                .loan("id=C asset_liability=liability")
                .loan("id=D asset_liability=liability");
        assertThat(fire.runClean().warnings().stream().map(Problem::message))
                .contains(
                        "FIRE loan: These fields are not used: 'rate' (2).",
                        "FIRE loan 'C' (2 records; this is the first): Left out, as bearing no capital: it is a liability, equity or income.")
                .anyMatch(message -> message.contains("'A': The field risk_weight_std could change the result"));
    }
}
