package basilisk.disclosure;

import static basilisk.disclosure.Disclosed.BLANK;
import static basilisk.disclosure.Disclosed.same;
import static org.assertj.core.api.Assertions.assertThat;

import basilisk.book.read.BookFiles;
import basilisk.book.read.Notation;
import basilisk.book.read.Submission;
import basilisk.result.Figure;
import basilisk.sample.SampleBank;
import basilisk.testing.Books;
import basilisk.value.ExactSum;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The templates agree with each other and with the summary. */
class TiesTest {
    @TempDir
    static Path folder;

    private static Disclosed bank;
    private static Disclosed sample;

    @BeforeAll
    static void calculate() throws IOException {
        bank = Disclosed.of(WholeBank.book());
        SampleBank.write(folder, 3000, 7);
        sample = Disclosed.of(new Submission(
                new BookFiles(null, Notation.DETECT).read(folder).book(), Map.of("as_of", "2026-12-31"), Map.of()));
    }

    static Stream<Disclosed> books() {
        return Stream.of(bank, sample);
    }

    @ParameterizedTest(name = "book {index}")
    @MethodSource("books")
    void cr4AndCr5AddUpToTheStandardisedRwa(Disclosed report) {
        same(report.cell("CR4", "12", 'e'), report.cell("OV1", "2", 'a'));
        same(report.sum("OV1", 'a', 2, 3, 4, 5), report.figure(Figure.CREDIT_RWA));
        for (char column = 'a'; column <= 'e'; column++) {
            same(report.sum("CR4", column, IntStream.rangeClosed(1, 11).toArray()), report.cell("CR4", "12", column));
        }
        for (int row = 1; row <= 11; row++) {
            List<Entry> entries = report.line("CR5", String.valueOf(row)).entries();
            double total = entries.get(entries.size() - 1).value();
            same(total, report.sum("CR4", 'c', row) + report.sum("CR4", 'd', row));
            same(ExactSum.of(entries.subList(0, entries.size() - 1), Entry::value), total);
        }
        List<Line> bands = report.template("CR5").grids().get(11).lines();
        Map.of(
                        0,
                        report.sum("CR4", 'a', 12),
                        1,
                        report.sum("CR4", 'b', 12),
                        3,
                        report.sum("CR4", 'c', 12) + report.sum("CR4", 'd', 12))
                .forEach((column, total) -> {
                    same(bands.get(11).entry(column).value(), total);
                    same(
                            ExactSum.of(
                                    bands.subList(0, 11),
                                    line -> line.entry(column).value()),
                            total);
                });
    }

    @Test
    void cr6AddsUpToTheIrbRwa() {
        same(bank.cell("CR6", "F-IRB, by PD in % > Total (all portfolios)", 'i'), bank.cell("OV1", "3", 'a'));
        same(bank.cell("CR6", "A-IRB, by PD in % > Total (all portfolios)", 'i'), bank.cell("OV1", "5", 'a'));
        same(bank.sum("OV1", 'a', 3, 4, 5), bank.figure(Figure.CREDIT_IRB_RWA));
        for (Grid grid : bank.template("CR6").grids()) {
            List<Line> rows = grid.lines().stream()
                    .filter(line -> line.rank() == Line.Rank.PART || line.rank() == Line.Rank.ITEM)
                    .toList();
            IntStream.of(0, 1, 3, 8, 10, 11)
                    .forEach(column -> same(
                            ExactSum.of(rows, line -> line.entry(column).value()),
                            grid.lines()
                                    .get(grid.lines().size() - 1)
                                    .entry(column)
                                    .value()));
        }
    }

    @Test
    void ccr1AndCcr8AddUpToCounterpartyRisk() {
        double total = bank.figure(Figure.CCR_RWA) + bank.figure(Figure.CCP_RWA);
        same(bank.cell("OV1", "6", 'a'), total);
        same(bank.sum("OV1", 'a', 7, 8, 9), total);
        same(bank.sum("CCR1", 'f', 6) + bank.sum("CCR8", 'b', 1, 11), total);
        same(bank.sum("CCR1", 'f', 1, 3, 4), bank.cell("CCR1", "6", 'f'));
        same(1.4 * (bank.cell("CCR1", "1", 'a') + bank.cell("CCR1", "1", 'b')), bank.cell("CCR1", "1", 'e'));
        same(bank.sum("CCR8", 'b', 3, 4, 5), bank.cell("CCR8", "2", 'b'));
    }

    @Test
    void ov1AddsUpToTheTotalInKm1() {
        double total = bank.figure(Figure.TOTAL_RWA);
        assertThat(bank.cell("OV1", "28", 'a')).isPositive();
        same(
                bank.sum("OV1", 'a', 1, 6, 10, 11, 12, 13, 14, 15, 16, 20, 23, 24, 25, 28)
                        + bank.cell("OV1", "Other risks, calculated elsewhere", 'a'),
                total);
        same(bank.cell("OV1", "29", 'a'), total);
        same(bank.cell("OV1", "29", 'c'), 0.08 * total);
        same(bank.cell("KM1", "4", 'a'), total);
        same(bank.cell("KM1", "4a", 'a'), total - bank.cell("OV1", "28", 'a'));
    }

    @Test
    void km1sRatiosFollowFromItsRows() {
        for (int tier = 1; tier <= 3; tier++) {
            double capital = bank.sum("KM1", 'a', tier);
            same(bank.sum("KM1", 'a', tier + 4), capital / bank.cell("KM1", "4", 'a'));
            same(bank.cell("KM1", (tier + 4) + "b", 'a'), capital / bank.cell("KM1", "4a", 'a'));
        }
        same(bank.sum("KM1", 'a', 8, 9, 10), 0.025 + 0.005 + 0.01);
        bank.has("KM1", "11", 0.04, BLANK).has("KM1", "17", BLANK);
    }

    @Test
    void lr2AddsUpToTheMeasureInKm1() {
        same(bank.sum("LR2", 'a', 1, 2, 3, 4, 5, 6), bank.cell("LR2", "7", 'a'));
        same(bank.sum("LR2", 'a', 7, 13, 18, 22), bank.figure(Figure.LEVERAGE_EXPOSURE));
        same(bank.cell("LR2", "24", 'a'), bank.cell("KM1", "13", 'a'));
        same(bank.cell("LR2", "25", 'a'), bank.cell("KM1", "14", 'a'));
        same(bank.cell("LR2", "25", 'a'), bank.cell("LR2", "23", 'a') / bank.cell("LR2", "24", 'a'));
    }

    @Test
    void or2HasTheLatestThreeYearsAndLeadsToOr3() {
        assertThat(bank.template("OR2").grids().get(0).columns())
                .containsExactly("T (2026)", "T-1 (2025)", "T-2 (2024)");
        // Net interest averages 5e8 - 2e8, fees are 9e7 and trading 3e7. All of it is in the first bucket, at 12%.
        bank.has("OR2", "1a", 6e8, 5e8, 4e8)
                .has("OR2", "1", 3e8, BLANK, BLANK)
                .has("OR2", "4", 4.2e8)
                .has("OR2", "5", 0.12 * 4.2e8)
                .has("OR3", "1", 0.12 * 4.2e8)
                .has("OR3", "2", 1)
                .has("OR3", "4", 12.5 * 0.12 * 4.2e8)
                .has("OV1", "24", 12.5 * 0.12 * 4.2e8 + 5e7);
    }

    @Test
    void whatTheBookLacksIsBlankAndNotZero() {
        Disclosed report = Disclosed.of(Books.exposure("counterparty_type=corporate drawn=100"));
        Stream.of("CR6", "CCR1", "CCR8", "OR2", "OR3")
                .flatMap(code -> report.template(code).grids().stream())
                .flatMap(grid -> grid.lines().stream())
                .forEach(line -> assertThat(line.entries()).noneMatch(Entry::isKnown));
        Stream.of("6", "7", "9", "20", "24").forEach(row -> report.has("OV1", row, BLANK, BLANK, BLANK));
        report.has("KM1", "5", BLANK);
    }

    @Test
    void aRejectedRowWithholdsTheTotals() {
        Disclosed.withErrors(WholeBank.book().row("exposures", "counterparty_type=corporate drawn=-1"))
                .has("OV1", "29", BLANK, BLANK, BLANK)
                .has("KM1", "5", BLANK)
                .has("LR2", "25", BLANK);
    }
}
