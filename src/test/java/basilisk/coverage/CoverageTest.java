package basilisk.coverage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.trace.Rule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Citations and rows, against a small made-up list of texts. */
class CoverageTest {
    private static final String TEXTS = """
            Prefix,Use,Paragraphs,Title
            AA,covered,"1 to 9, annex 1 to 3",First
            BB,covered,"1.1 to 1.2, 1(i), appendix A",Second
            BB2013,covered,1.1 to 1.2,Second as it was
            CC,supporting,50.1 to 50.14,Third
            DD,unchecked,,Fourth
            """;

    @TempDir
    Path folder;

    private Coverage coverage(String texts, String rows, String citation) throws IOException {
        Files.writeString(folder.resolve("texts.csv"), texts);
        Files.writeString(folder.resolve("coverage.csv"), "Paragraphs,Status,Through,Same as,Reason\n" + rows);
        return Coverage.of(folder, List.of(new Rule("a.rule", "pack/a.drl", 7, citation)), List.of());
    }

    private static List<String> named(Coverage coverage, Status status) {
        return coverage.with(status).stream()
                .map(entry -> entry.paragraph().toString())
                .toList();
    }

    private static List<String> faultsIn(Coverage coverage, String file) {
        return coverage.faults().stream()
                .filter(fault -> file.equals(fault.table()))
                .map(Problem::toString)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            AA 1, 3                    | AA 1, AA 3
            AA 2 to 6                  | AA 2, AA 3, AA 4, AA 5, AA 6
            AA 2 to 7                  | ''
            AA 2 footnote 32           | ''
            AA 2 as amended in 2020    | ''
            AA 4(a)(ii), BB 1.2        | AA 4, BB 1.2
            AA 9, annex 1, 3           | AA 9, AA annex 1, AA annex 3
            AA annex 2 to 3, AA 1      | AA 1, AA annex 2, AA annex 3
            BB 1(i) condition 3        | BB 1(i)
            BB appendix A, BB2013 1.1  | BB appendix A, BB2013 1.1
            CC 50.14, DD20.1, DD, AA 1 | AA 1
            """)
    void aCitationDecidesWhatItNames(String citation, String decided) throws IOException {
        Coverage coverage = coverage(TEXTS, "", citation);

        assertThat(String.join(", ", named(coverage, Status.DECIDED))).isEqualTo(decided);
        assertThat(faultsIn(coverage, "pack/a.drl")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            AA 10            | AA has no paragraph
            AA 1 to 12       | AA has no paragraph
            AA 10 footnote 1 | AA has no paragraph
            AA annex 4       | AA has no paragraph
            AA               | AA has no paragraph
            AA 1,            | AA has no paragraph
            BB 1(ii)         | BB has no paragraph
            BB2014 1.1       | BB has no paragraph
            CC 50.15         | CC has no paragraph
            AA 5 to 3        | runs backwards
            DD1, EE 1        | No text has the prefix
            18               | names no text
            """)
    void aDeadCitationIsAFaultOfItsRule(String citation, String message) throws IOException {
        assertThat(faultsIn(coverage(TEXTS, "", citation), "pack/a.drl"))
                .singleElement()
                .asString()
                .contains("row 7", message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            AA 1,attested,,,Why                        | Through    | Name the column
            AA 1,other_standard,,,Why                  | Through    | Name the column
            AA 1,attested,exposures.aproach,,Why       | Through    | exposures.approach
            AA 1,decided,,,Why                         | Status     | Only a rule's citation
            AA 1,nothing_to_calculate,,,               | Reason     | why
            AA 10,nothing_to_calculate,,,Why           | Paragraphs | AA has no paragraph
            CC 50.1,nothing_to_calculate,,,Why         | Paragraphs | marks as covered
            "AA 1 to 3, 2",nothing_to_calculate,,,Why  | Paragraphs | AA 2 is in row 2 already
            AA 1,,,AA 1,Why                            | Same as    | in a circle
            AA 1 to 3,,,BB 1.1 to 1.2,Why              | Same as    | one for each
            AA 1,not_implemented,,AA 2,Why             | Same as    | Leave Status and Through blank
            """)
    void aBadRowIsAFault(String row, String column, String message) throws IOException {
        assertThat(faultsIn(coverage(TEXTS, row, "AA 9"), "coverage.csv"))
                .singleElement()
                .asString()
                .contains("row 2, column " + column, message);
    }

    @Test
    void aRowGoesBeforeACitation() throws IOException {
        Coverage coverage = coverage(TEXTS, "AA 1,attested,\"guarantees.eligible, ccr_method\",,Why", "AA 1, 2");

        assertThat(named(coverage, Status.ATTESTED)).containsExactly("AA 1");
        assertThat(named(coverage, Status.DECIDED)).containsExactly("AA 2");
        assertThat(faultsIn(coverage, "coverage.csv")).isEmpty();
    }

    @Test
    void aRepeatedParagraphFaresAsItsOriginal() throws IOException {
        Coverage coverage =
                coverage(TEXTS, "BB2013 1.1 to 1.2,,,BB 1.1 to 1.2,Unchanged\nAA 1,,,BB2013 1.1,Again", "BB 1.1");

        assertThat(named(coverage, Status.DECIDED)).containsExactly("AA 1", "BB 1.1", "BB2013 1.1");
        assertThat(named(coverage, Status.GAP)).contains("BB 1.2", "BB2013 1.2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            AA,covered,1,Again        | Prefix
            EE,some,1,Fifth           | Use
            EE,covered,,Fifth         | Paragraphs
            EE,covered,9 to 1,Fifth   | Paragraphs
            EE,covered,1.1 to 2.3,Odd | Paragraphs
            """)
    void aBadTextIsRefused(String row, String column) {
        assertThatThrownBy(() -> coverage(TEXTS + row, "", "AA 1"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("texts.csv, row 7, column " + column);
    }
}
