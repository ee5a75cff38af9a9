package basilisk.mitigation;

import static org.assertj.core.api.Assertions.assertThat;

import basilisk.result.Figure;
import basilisk.result.ResultRow;
import basilisk.testing.Answer;
import basilisk.value.Part;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold of any protected or modelled book, tried on random ones with fixed seeds. */
class MitigationPropertiesTest {
    static List<String> options() {
        return List.of(
                "collateral_method=comprehensive",
                "collateral_method=simple real_estate_method=loan_splitting",
                "mitigation_before_ccf=true slotting_preferential=true real_estate_method=loan_splitting",
                "external_ratings=false foundation_effective_maturity=true",
                "external_ratings=false collateral_method=simple mitigation_before_ccf=true");
    }

    // SA 119, IRB 91, 123
    @ParameterizedTest
    @MethodSource("options")
    void mitigationNeverRaisesRiskWeightedAssets(String options) {
        RandomBook book = new RandomBook(options.hashCode());
        Answer bare = book.run(options, entry -> !entry.isProtection());
        Answer covered = book.run(options, entry -> true);
        for (int i = 0; i < RandomBook.EXPOSURES; i++) {
            for (String column : List.of("rwa", "sa_rwa")) {
                double before = bare.exposure("L" + i).number(column);
                assertThat(covered.exposure("L" + i).number(column))
                        .as("%s of L%d", column, i)
                        .isLessThanOrEqualTo(before * (1 + 1e-12) + 1e-9);
            }
        }
        assertThat(covered.figure(Figure.CREDIT_RWA)).isLessThan(bare.figure(Figure.CREDIT_RWA));
    }

    @ParameterizedTest
    @MethodSource("options")
    void theOrderOfRowsChangesNoResult(String options) {
        RandomBook book = new RandomBook(options.hashCode() + 1L);
        Answer first = book.run(options, entry -> true);
        book.shuffle();
        Answer second = book.run(options, entry -> true);
        assertThat(second.rows()).hasSameSizeAs(first.rows()).hasSizeGreaterThan(RandomBook.EXPOSURES);
        for (ResultRow row : first.rows()) {
            assertThat(second.row(row.table().name(), row.id()).row().values()).isEqualTo(row.values());
        }
    }

    @ParameterizedTest
    @MethodSource("options")
    void everyInputInRangeGivesFiguresThatAreNotNegative(String options) {
        Answer answer = new RandomBook(options.hashCode() + 2L).run(options, entry -> true);
        assertThat(answer.errors()).isEmpty();
        for (int i = 0; i < RandomBook.EXPOSURES; i++) {
            Answer.Line line = answer.exposure("L" + i);
            List<String> columns = new ArrayList<>(List.of("ead", "risk_weight", "rwa", "sa_rwa"));
            if (!line.text("approach").equals("sa")) {
                columns.add("expected_loss");
            }
            if (line.text("approach").endsWith("irb")) {
                columns.addAll(List.of("pd", "lgd"));
            }
            for (String column : columns) {
                assertThat(line.number(column))
                        .as("%s of L%d", column, i)
                        .isFinite()
                        .isGreaterThanOrEqualTo(0);
            }
            assertThat(line.parts()).allMatch(part -> part.amount() >= 0 && part.weight() >= 0);
        }
    }

    // SA 124
    @ParameterizedTest
    @MethodSource("options")
    void thePartsAddUp(String options) {
        Answer answer = new RandomBook(options.hashCode() + 3L).run(options, entry -> true);
        for (int i = 0; i < RandomBook.EXPOSURES; i++) {
            Answer.Line line = answer.exposure("L" + i);
            line.has("ead", line.parts().stream().mapToDouble(Part::amount).sum())
                    .has("rwa", line.parts().stream().mapToDouble(Part::rwa).sum());
        }
    }
}
