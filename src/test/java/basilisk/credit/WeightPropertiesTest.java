package basilisk.credit;

import static basilisk.testing.Books.book;
import static org.assertj.core.api.Assertions.assertThat;

import basilisk.testing.Answer;
import basilisk.testing.Books;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What must hold of any book, tried on random ones with fixed seeds. */
class WeightPropertiesTest {
    private static final List<String> RATINGS = List.of(
            "AAA", "AA+", "AA", "AA-", "A+", "A", "A-", "BBB+", "BBB", "BBB-", "BB+", "BB", "BB-", "B+", "B", "B-",
            "CCC+", "CCC", "CC", "C");
    private static final List<String> TYPES =
            List.of("sovereign", "pse", "mdb", "bank", "securities_firm", "corporate");
    private static final int PAIRS = 300;

    // SA 7 to 39
    @Test
    void aWorseRatingOrMoreDueDiligenceNeverWeighsLess() {
        Random random = new Random(1);
        List<String> rows = new ArrayList<>();
        for (int i = 0; i < PAIRS; i++) {
            String claim = "drawn=100 counterparty_type=" + pick(random, TYPES) + " original_maturity_months="
                    + random.nextInt(1, 9) + " trade_finance=" + random.nextBoolean();
            int notch = random.nextInt(RATINGS.size());
            int steps = random.nextInt(3);
            rows.add(claim + " rating=" + RATINGS.get(notch) + " due_diligence_steps=" + steps);
            rows.add(claim + " rating=" + RATINGS.get(random.nextInt(notch, RATINGS.size())) + " due_diligence_steps="
                    + (steps + random.nextInt(2)));
        }
        secondOfEachPairWeighsNoLess(rows, book());
    }

    // SA 62 to 73
    @ParameterizedTest
    @ValueSource(strings = {"whole_loan", "loan_splitting"})
    void aHigherLoanToValueNeverWeighsLess(String method) {
        Random random = new Random(2);
        List<String> rows = new ArrayList<>();
        for (int i = 0; i < PAIRS; i++) {
            String loan = "drawn=1000 counterparty_type=" + pick(random, List.of("individual", "corporate"))
                    + " property_type=" + pick(random, List.of("residential", "commercial")) + " cash_flow_dependent="
                    + random.nextBoolean() + " senior_liens=" + 200 * random.nextInt(3) + " pari_passu_liens="
                    + 200 * random.nextInt(2);
            int value = random.nextInt(900, 3500);
            rows.add(loan + " property_value=" + value);
            rows.add(loan + " property_value=" + (value - random.nextInt(500)));
        }
        secondOfEachPairWeighsNoLess(rows, book().option("real_estate_method", method));
    }

    // SA 55, 90, 107 and 112, where one row bears on another
    @Test
    void theOrderOfRowsChangesNoResult() {
        Random random = new Random(3);
        List<String> terms = List.of(
                "product=loan",
                "product=loan original_maturity_months=6",
                "annual_sales=1000000",
                "days_past_due=120",
                "product=bond issue_rating=B",
                "original_maturity_months=3 short_term_rating=A-2");
        List<String> rows = new ArrayList<>();
        for (int i = 0; i < PAIRS; i++) {
            rows.add("exposure_id=L" + i + " counterparty_type=corporate rating=A counterparty_id=C"
                    + random.nextInt(120) + " drawn=" + random.nextInt(700_000) + " " + pick(random, terms));
        }
        Answer first = run(rows, book());
        Collections.shuffle(rows, random);
        Answer second = run(rows, book());
        for (int i = 0; i < PAIRS; i++) {
            second.exposure("L" + i).has("rwa", first.exposure("L" + i).number("rwa"), 0);
        }
    }

    private static void secondOfEachPairWeighsNoLess(List<String> rows, Books book) {
        Answer answer = run(rows, book);
        for (int i = 1; i < rows.size(); i += 2) {
            assertThat(answer.exposure("E" + (i + 1)).number("risk_weight"))
                    .as("%s against %s", rows.get(i), rows.get(i - 1))
                    .isGreaterThanOrEqualTo(answer.exposure("E" + i).number("risk_weight") - 1e-12);
        }
    }

    private static Answer run(List<String> rows, Books book) {
        rows.forEach(cells -> book.row("exposures", cells));
        return book.run();
    }

    private static String pick(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
