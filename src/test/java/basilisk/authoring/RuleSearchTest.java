package basilisk.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import basilisk.calculation.Packs;
import basilisk.testing.Books;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleSearchTest {
    @ParameterizedTest
    @CsvSource({
        "SA,18,true",
        "sa,21,true",
        "SA,19,false",
        "SA,1,false",
        "SA,4,false",
        "SA,7,false",
        "IRB,4,true",
        "IRB,18,false"
    })
    void aCitationTakesInItsOwnParagraphs(String text, String paragraph, boolean cited) {
        assertThat(RuleSearch.cites("SA 18, 20 to 22, footnote 7; IRB 4", text, paragraph))
                .isEqualTo(cited);
    }

    @Test
    void rulesAreFoundByParagraphOrByWords() {
        var pack = new Packs(Books.RULES, Books.CACHE).get("basel-2017").source();
        assertThat(RuleSearch.find(pack, "sa 18"))
                .extracting(RuleSearch.Hit::rule)
                .contains("sa.bank.rated.a", "sa.bank.rated.a.short");
        assertThat(RuleSearch.find(pack, "SA 19"))
                .extracting(RuleSearch.Hit::rule)
                .contains("sa.bank.rated.a.short")
                .doesNotContain("sa.bank.rated.a");
        assertThat(RuleSearch.find(pack, "BANKS rated"))
                .extracting(RuleSearch.Hit::rule)
                .contains("sa.bank.rated.a");
        assertThat(RuleSearch.find(pack, "heron")).isEmpty();
    }
}
