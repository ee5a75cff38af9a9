package basilisk.authoring;

import static basilisk.authoring.Edits.BANKS;
import static basilisk.authoring.Edits.SHIPPED;
import static basilisk.authoring.Edits.edited;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import basilisk.authoring.Impact.Cause.Kind;
import basilisk.book.Book;
import basilisk.book.read.BookFiles;
import basilisk.book.read.JsonBook;
import basilisk.book.read.Notation;
import basilisk.calculation.Packs;
import basilisk.calculation.Request;
import basilisk.fact.Progress;
import basilisk.rulepack.RuleFiles;
import basilisk.rulepack.load.RulePack;
import basilisk.store.Json;
import basilisk.testing.Books;
import basilisk.trace.Rule;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ImpactTest {
    private static final RulePack BASEL = new Packs(SHIPPED, Books.CACHE).get("basel-2023");
    private static final Request TODAY = request("2026-12-31", Map.of());
    private static final String BOOK = """
            {"exposures": [
              {"exposure_id": "bank", "counterparty_type": "bank", "rating": "A", "drawn": 1000},
              {"exposure_id": "big", "counterparty_type": "bank", "rating": "A", "drawn": 4000},
              {"exposure_id": "shares", "counterparty_type": "corporate", "product": "equity", "drawn": 100},
              {"exposure_id": "home", "counterparty_type": "individual", "property_type": "residential",
               "property_value": 1000, "property_criteria_met": true, "drawn": 700}]}
            """;

    private static Request request(String date, Map<String, String> options) {
        return new Request(LocalDate.parse(date), "basel-2023", "EUR", false, options);
    }

    private static Impact impact(String book, Request before, RuleFiles files, Request after) throws IOException {
        return Impact.of(
                JsonBook.read(new StringReader(book), Notation.DETECT).book(),
                before,
                BASEL,
                after,
                new Packs(files, Books.CACHE).get("basel-2023"),
                Progress.SILENT);
    }

    private static void onlyMove(Impact impact, String id, double change, Kind kind, String words) {
        assertThat(impact.largest()).singleElement().satisfies(move -> {
            assertThat(move.id()).isEqualTo(id);
            assertThat(move.change()).isCloseTo(change, within(1e-9));
            assertThat(move.causes()).singleElement().satisfies(cause -> {
                assertThat(cause.kind()).isEqualTo(kind);
                assertThat(cause.sentence()).contains(words);
            });
        });
    }

    @Test
    void aChangedWeightMovesItsRowsAndItsClass() throws IOException {
        RuleFiles files = edited(edited(BANKS, "false,0.3,", "false,0.35,"), BANKS, "B-,false,1.5", "B-,false,2");
        Impact impact = impact(BOOK, TODAY, files, TODAY);
        // 5 points of 4,000 and of 1,000.
        assertThat(impact.largest())
                .map(move -> move.id() + " " + Math.round(move.change()))
                .containsExactly("big 200", "bank 50");
        assertThat(impact.largest().get(0).causes())
                .extracting(Impact.Cause::sentence)
                .containsExactly("Rated banks. sa.bank.rated.a: Risk weight goes from 30% to 35%.");
        assertThat(impact.tables()).containsExactly(new Impact.TableCount("exposures", 4, 2));
        assertThat(impact.classes()).contains(new Impact.ClassMove("bank", "sa", 2, 2, 5000, 5000, 1500, 1750, 250));
        // With 190% of the shares and 30% of the home loan.
        assertThat(impact.figures()).contains(new Impact.FigureMove("credit_rwa", "amount", 1900.0, 2150.0, 250.0));
        assertThat(Json.read(Json.write(impact), Impact.class)).isEqualTo(impact);
    }

    @Test
    void aMovedEdgeIsTheCauseOfARowThatChangesBand() throws IOException {
        RuleFiles files = edited(edited(Edits.HOMES, "0.6,0.8,", "0.6,0.65,"), Edits.HOMES, "0.8,0.9,", "0.65,0.9,");
        Impact.RowMove move = impact(BOOK, TODAY, files, TODAY).largest().get(0);
        // From 30% to 40% of 700.
        assertThat(move.change()).isCloseTo(70, within(1e-9));
        assertThat(move.causes())
                .extracting(Impact.Cause::rule)
                .containsExactly("sa.residential.ltv_90", "sa.residential.ltv_80");
    }

    @Test
    void theDateAnOptionAndAParameterAreEachNamed() throws IOException {
        // From 190% to 250% of 100, either way.
        onlyMove(
                impact(BOOK, TODAY, SHIPPED, request("2028-12-31", Map.of())),
                "shares",
                60,
                Kind.DATE,
                "sa.equity.general.phased_in applies in place of sa.equity.general.year_4");
        RuleFiles unphased = edited("basel-2017/pack.yaml", "equity_phase_in: true", "equity_phase_in: false");
        onlyMove(impact(BOOK, TODAY, unphased, TODAY), "shares", 60, Kind.OPTION, "equity_phase_in");
        // 5 points of the 550 that take the low weight.
        Request split = request("2026-12-31", Map.of("real_estate_method", "loan_splitting"));
        onlyMove(
                impact(BOOK, split, edited(Edits.PARAMETERS, "home,0.2,", "home,0.25,"), split),
                "home",
                27.5,
                Kind.PARAMETER,
                "20% to 25%");
    }

    @Test
    void aRowThatOneSideRejectsIsListedApart() throws IOException {
        Impact impact = impact(BOOK, TODAY, edited(Edits.HOMES, "0.6,0.8,", "0.6,0.65,"), TODAY);
        assertThat(impact.rowsMoved()).isZero();
        assertThat(impact.rowsRejected()).isOne();
        assertThat(impact.rejected()).singleElement().asString().contains("id=home", "side=after", "No row");
    }

    @Test
    void marginSetsAndTotalsHaveTheirCausesToo() throws IOException {
        Book bank = new BookFiles(null, Notation.DETECT)
                .read(Path.of("examples/bank"))
                .book();
        RuleFiles files = edited("basel-2017/margin/trades/50-schedule.drl.csv", "fx,fx,,,,,0.06", "fx,fx,,,,,0.07");
        files = edited(files, "basel-2017/margin/trades/50-schedule.drl.csv", ",0.04,", ",0.05,");
        files = edited(files, "basel-2023/capital/floor/10-calendar.drl.csv", "0.725", "0.9");
        Request later = request("2028-12-31", Map.of());
        Impact impact =
                Impact.of(bank, later, BASEL, later, new Packs(files, Books.CACHE).get("basel-2023"), Progress.SILENT);
        assertThat(impact.largest()).isNotEmpty().allSatisfy(move -> {
            assertThat(move.table()).isEqualTo("margin_sets");
            assertThat(move.causes()).allMatch(cause -> cause.sentence().startsWith("Initial margin schedule."));
        });
        assertThat(impact.totalsCauses()).singleElement().asString().contains("72.5% to 90%");
    }

    @Test
    void aChangeOfCodeIsNamedByItsRule() {
        String file = "basel-2017/credit/real-estate/10-loan-to-value.drl";
        Causes causes = new Causes(
                TODAY,
                BASEL.source(),
                TODAY,
                edited(file, "+ $e.pariPassuLiens", "").source("basel-2023"));
        List<Rule> fired =
                BASEL.rules().stream().filter(rule -> rule.file().equals(file)).toList();
        assertThat(causes.of(fired, fired)).singleElement().asString().contains("DRL", "rule=sa.real_estate.ltv");
    }

    @Test
    void onlyTheLargestOfManyAreKept() throws IOException {
        String book = IntStream.rangeClosed(1, 2500)
                .mapToObj(n ->
                        "{\"exposure_id\": \"e%s\", \"counterparty_type\": \"bank\", \"rating\": \"A\", \"drawn\": %s}"
                                .formatted(n, n))
                .collect(Collectors.joining(",", "{\"exposures\": [", "]}"));
        Impact impact = impact(book, TODAY, edited(BANKS, "false,0.3,", "false,0.2,"), TODAY);
        assertThat(impact.rowsMoved()).isEqualTo(2500);
        assertThat(impact.largest())
                .extracting(Impact.RowMove::id)
                .hasSize(10)
                .startsWith("e2500")
                .endsWith("e2491");
    }
}
