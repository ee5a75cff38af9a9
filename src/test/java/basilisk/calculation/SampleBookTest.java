package basilisk.calculation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import basilisk.book.read.BookFiles;
import basilisk.book.read.Notation;
import basilisk.result.Figure;
import basilisk.result.ResultCsv;
import basilisk.result.ResultRow;
import basilisk.sample.SampleBank;
import basilisk.testing.Answer;
import basilisk.testing.Books;
import basilisk.trace.Rule;
import basilisk.trace.Step;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What holds for a whole made-up bank, large enough to run in several batches. */
class SampleBookTest {
    @TempDir
    static Path folder;

    private static Answer answer;

    @BeforeAll
    static void calculate() throws IOException {
        SampleBank.write(folder, 4000, 7);
        answer = run(folder, Focus.ALL_TRACES);
    }

    private static Answer run(Path book, Focus focus) throws IOException {
        return Books.run(new BookFiles(null, Notation.DETECT).read(book).book(), focus);
    }

    private static Map<String, List<String>> cells(Answer of) {
        return of.rows().stream()
                .collect(Collectors.toMap(row -> row.table().name() + " " + row.id(), ResultCsv::cells));
    }

    @Test
    void everyRowIsCalculatedAndTheTotalIsTheirSum() {
        assertThat(answer.errors()).isEmpty();
        List<Answer.Line> exposures = answer.rows().stream()
                .filter(row -> row.table().name().equals("exposures"))
                .map(Answer.Line::new)
                .toList();
        assertThat(exposures).hasSize(4000);
        assertThat(answer.figure(Figure.CREDIT_RWA))
                .isCloseTo(
                        exposures.stream().mapToDouble(row -> row.number("rwa")).sum(), within(0.001));
    }

    @Test
    void theOrderOfRowsChangesNoBit(@TempDir Path shuffled) throws IOException {
        for (Path file : BookFiles.filesIn(folder)) {
            List<String> lines = new ArrayList<>(Files.readAllLines(file));
            Collections.shuffle(lines.subList(1, lines.size()), new Random(5));
            Files.write(shuffled.resolve(file.getFileName()), lines);
        }
        Answer other = run(shuffled, Focus.NO_TRACES);
        assertThat(cells(other)).isEqualTo(cells(answer));
        answer.outcome()
                .summary()
                .figures()
                .forEach(figure -> assertThat(other.figure(figure)).isEqualTo(answer.figure(figure)));
    }

    @Test
    void everyStepPointsAtTheLineThatHoldsItsRule() throws IOException {
        Set<Rule> rules = answer.rows().stream()
                .flatMap(row -> row.trail().rules().stream())
                .collect(Collectors.toSet());
        assertThat(rules).hasSizeGreaterThan(100);
        for (Rule rule : rules) {
            assertThat(Files.readAllLines(Books.RULES.resolve(rule.file())).get(rule.line() - 1))
                    .contains(rule.id());
        }
    }

    @Test
    void aTraceHasAReadableStepForEveryRuleThatTheRowNames() {
        for (ResultRow row : answer.rows()) {
            List<Step> steps = row.trail().steps();
            assertThat(steps.stream().map(step -> step.rule().id()).distinct())
                    .containsExactlyElementsOf(row.ruleIds());
            assertThat(steps)
                    .allMatch(step -> step.text().endsWith("(" + step.rule().citation() + ").")
                            && !step.text().contains("{"));
        }
    }
}
