package basilisk.calculation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basilisk.book.Book;
import basilisk.book.Refusal;
import basilisk.book.Rows;
import basilisk.book.read.BookFiles;
import basilisk.book.read.Notation;
import basilisk.book.schema.Schema;
import basilisk.book.write.BookJson;
import basilisk.fact.Progress;
import basilisk.result.Figure;
import basilisk.result.ResultRow;
import basilisk.sample.SampleBank;
import basilisk.testing.Answer;
import basilisk.value.Value;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A check gives what a full run of the merged book gives, whatever the change. */
class PreDealPropertiesTest {
    private static final String SWAP = " asset_class=interest_rate residual_maturity_years=4 mtm=# notional=#000";
    private static final String CDS = " asset_class=credit underlying=ACME residual_maturity_years=3 mtm=0 notional=#";
    private static final String HOME = " property_type=residential property_value=900000 drawn=#";
    private static final String PROGRAMME =
            " product=equity equity_type=legislated_programme counterparty_id=B drawn=#00";
    private static final String HEDGE = " hedge_type=single_name relation=direct residual_maturity_years=3 notional=#";

    /** What the sample lacks: rows that tie one group to another. */
    static final String TIES = """
            counterparties counterparty_id=A counterparty_type=corporate group_id=AB rating=A pd=0.01 annual_sales=9e8
            counterparties counterparty_id=B counterparty_type=corporate group_id=AB annual_sales=9e8
            counterparties counterparty_id=F counterparty_type=bank group_id=FG rating=A
            counterparties counterparty_id=G counterparty_type=bank group_id=FG scra_grade=A
            counterparties counterparty_id=S counterparty_type=corporate annual_sales=1e6
            exposures exposure_id=XA counterparty_id=A drawn=#
            exposures exposure_id=XB counterparty_id=B drawn=#
            exposures exposure_id=XS counterparty_id=S drawn=9000
            exposures exposure_id=XG counterparty_id=G drawn=#
            exposures exposure_id=H1 counterparty_id=X1 counterparty_type=individual property_id=HOME HOME_
            exposures exposure_id=H2 counterparty_id=X2 counterparty_type=individual property_id=HOME HOME_
            exposures exposure_id=Q1 PROGRAMME_
            exposures exposure_id=Q2 product=equity equity_type=legislated_programme counterparty_type=corporate drawn=#00
            exposures exposure_id=BK product=basket_protection undrawn=# nth_to_default=1
            basket_names exposure_id=BK counterparty_id=A
            basket_names exposure_id=BK counterparty_id=G
            guarantees guarantee_id=GA exposure_id=XS guarantor_id=A amount=5000
            collateral collateral_id=CF exposure_id=XB collateral_type=debt issuer_id=F rating=AA residual_maturity_years=2 value=#
            netting_sets netting_set_id=NF counterparty_id=F margined=true
            netting_sets netting_set_id=NG counterparty_id=G
            netting_sets netting_set_id=NA counterparty_id=A
            netting_sets netting_set_id=NS counterparty_id=S
            netting_sets netting_set_id=NX counterparty_type=bank rating=BBB
            trades trade_id=TF netting_set_id=NF SWAP_
            trades trade_id=TG netting_set_id=NG SWAP_
            trades trade_id=TS netting_set_id=NS SWAP_
            trades trade_id=TX netting_set_id=NX SWAP_
            trades trade_id=SOLD netting_set_id=NA direction=short CDS_
            trades trade_id=BOUGHT netting_set_id=NX offsets_trade_id=SOLD CDS_
            model_margins netting_set_id=NF asset_class=rates_fx im_collect=#00 im_post=#00
            cva_hedges hedge_id=HF counterparty_id=F HEDGE_
            cva_hedges hedge_id=HI hedge_type=index residual_maturity_years=5 notional=#
            cva_sensitivities risk_class=commodity measure=delta bucket=1 cva=#
            failed_trades failed_trade_id=FT counterparty_id=G settlement=free_delivery amount_delivered=# days_late=2
            leverage_items item_id=LI item_type=asset amount=#
            """;

    private static final String REJECTED = """
            exposures exposure_id=BAD counterparty_id=Z counterparty_type=individual drawn=much
            exposures exposure_id=PEER counterparty_id=Z counterparty_type=individual drawn=100
            netting_sets netting_set_id=NBAD counterparty_type=bank rating=A
            trades trade_id=TBAD netting_set_id=NBAD asset_class=fx notional=1 mtm=1
            """;

    /** One change to a line. # is an amount, and a table in braces is the id of any of its rows. */
    private static final String COMMON = """
            exposures exposure_id=NEW counterparty_id={counterparties} drawn=#
            exposures exposure_id=NEW counterparty_type=individual drawn=#
            exposures exposure_id=NEW counterparty_id=S drawn=#
            exposures exposure_id={exposures} counterparty_id={counterparties} drawn=# undrawn=#
            exposures exposure_id=NEW counterparty_id=A drawn=# days_past_due=200
            exposures exposure_id=NEW counterparty_id=G drawn=# issue_rating=CCC
            exposures exposure_id=NEW counterparty_id=A drawn=# approach=firb
            exposures exposure_id=NEW counterparty_type=individual property_id=HOME HOME_
            exposures exposure_id=H1 counterparty_id=X1 counterparty_type=individual HOME_
            exposures exposure_id=NEW PROGRAMME_
            collateral collateral_id=NEW exposure_id={exposures} collateral_type=cash value=#
            collateral collateral_id=CF netting_set_id=NF collateral_type=cash purpose=im value=#
            guarantees guarantee_id=NEW exposure_id=XB guarantor_id=STATE2 amount=#
            guarantees guarantee_id=GA exposure_id=XB guarantor_id=F amount=#
            basket_names exposure_id=BK counterparty_id=F
            counterparties counterparty_id=A counterparty_type=corporate rating=B pd=0.05 annual_sales=9e8
            counterparties counterparty_id=F counterparty_type=bank group_id=BANK8 rating=BB defaulted=true
            counterparties counterparty_id=STATE2 counterparty_type=sovereign rating=BB
            counterparties counterparty_id=X1 counterparty_type=individual group_id=S
            trades trade_id=NEW netting_set_id={netting_sets} SWAP_
            trades trade_id=NEW netting_set_id=NG SWAP_
            trades trade_id=NEW netting_set_id=N7 SWAP_
            trades trade_id=TG netting_set_id=NX SWAP_
            trades trade_id=BOUGHT netting_set_id=NG offsets_trade_id=SOLD CDS_
            trades trade_id=BOUGHT netting_set_id=NX CDS_
            netting_sets netting_set_id=NG counterparty_id=B
            netting_sets netting_set_id=NEW counterparty_id=F; trades trade_id=NEW netting_set_id=NEW SWAP_
            cva_hedges hedge_id=HF counterparty_id=G HEDGE_
            cva_sensitivities risk_class=commodity measure=delta bucket=2 cva=#
            failed_trades failed_trade_id=NEW settlement=dvp positive_exposure=# days_late=20
            aggregate_notionals group_id=FG month=2026-03 notional=#
            loss_events event_id=NEW accounting_date=2025-06-30 gross_loss=#0
            leverage_items item_id=LI item_type=asset amount=#
            other_rwa risk_type=market rwa=#
            capital cet1=#00 at1=# tier2=#
            """;

    private static final String RARE = """
            fx_rates currency=USD rate=0.8
            aggregate_notionals group_id=own month=2026-03 notional=#
            model_margins netting_set_id=NG asset_class=credit im_collect=# im_post=#
            exposures exposure_id=BAD counterparty_id=Z counterparty_type=individual drawn=#; netting_sets netting_set_id=NBAD counterparty_type=bank rating=A; trades trade_id=TBAD netting_set_id=NBAD SWAP_
            """;

    private static Book sample;

    @BeforeAll
    static void writeSample(@TempDir Path folder) throws IOException {
        SampleBank.write(folder, 200, 11);
        sample = new BookFiles(null, Notation.DETECT).read(folder).book();
    }

    static String spelledOut(String template) {
        return template.replace(" SWAP_", SWAP)
                .replace(" CDS_", CDS)
                .replace(" HOME_", HOME)
                .replace(" PROGRAMME_", PROGRAMME)
                .replace(" HEDGE_", HEDGE);
    }

    private static Book rows(String template, Random random) {
        String text = spelledOut(template);
        return Deals.book(Pattern.compile("#|\\{(\\w+)}").matcher(text).replaceAll(found -> {
            if (found.group(1) == null) {
                return String.valueOf(10_000 + random.nextInt(600_000));
            }
            Rows rows = sample.rows(Schema.find(found.group(1)));
            return rows.get(random.nextInt(rows.size())).id();
        }));
    }

    @ParameterizedTest
    @CsvSource({
        "1, basel-2023, book, ba_full, false",
        "2, basel-2017, auto, sa, false",
        "3, chile-2018, book, ba_reduced, true",
        "4, basel-2023, 40000000, ccr_100, false"
    })
    void aCheckEqualsAFullRun(long seed, String pack, String granularity, String cva, boolean withRejected) {
        Random random = new Random(seed);
        Request request = Deals.request(pack, Map.of("retail_granularity", granularity, "cva_method", cva));
        Book book = LoadedBook.merged(sample, rows(TIES + (withRejected ? REJECTED : ""), random));
        LoadedBook loaded = LoadedBook.load(book, request, Deals.PACKS.get(pack), Progress.SILENT);
        Answer before = Deals.run(book, request, Focus.NO_TRACES);
        assertThat(before.errors().isEmpty()).as("%s", before.errors()).isEqualTo(!withRejected);
        List<String> common = COMMON.lines().toList();
        for (String change : (COMMON + RARE).lines().toList()) {
            Book changes = rows(change, random);
            Answer after = Deals.run(LoadedBook.merged(book, changes), request, Focus.ALL_TRACES);
            if (hasNewErrors(changes, before, after)) {
                assertThat(withRejected || change.contains("{"))
                        .as("%s", after.errors())
                        .isTrue();
                assertThatThrownBy(() -> loaded.check(changes)).as(change).isInstanceOf(Refusal.class);
                continue;
            }
            PreDeal deal = loaded.check(changes);
            assertSame(change, deal, before, after);
            if (common.contains(change)) {
                assertThat(deal.full()).as(change).isFalse();
                assertThat(deal.rowsRecalculated())
                        .as(change)
                        .isLessThan(after.outcome().total().read() / 3);
            }
        }
        assertThat(Deals.figures(loaded.outcome())).isEqualTo(Deals.figures(before.outcome()));
    }

    private static boolean hasNewErrors(Book changes, Answer before, Answer after) {
        Set<String> old = before.errors().stream()
                .map(error -> error.table() + error.id())
                .collect(Collectors.toSet());
        changes.tables()
                .forEach(rows -> rows.forEach(row -> old.remove(row.table().name() + row.id())));
        return after.errors().stream().anyMatch(error -> !old.contains(error.table() + error.id()));
    }

    private static void assertSame(String change, PreDeal deal, Answer before, Answer after) {
        assertThat(Deals.figures(deal.after())).as(change).isEqualTo(Deals.figures(after.outcome()));
        assertThat(deal.after().summary().byClass())
                .as(change)
                .isEqualTo(after.outcome().summary().byClass());
        assertThat(deal.after().counts()).as(change).isEqualTo(after.outcome().counts());

        Set<ResultKey> shown = deal.rows().stream().map(ResultKey::of).collect(Collectors.toSet());
        assertThat(deal.rows().stream().map(Deals::inFull))
                .as(change)
                .containsExactlyInAnyOrderElementsOf(after.rows().stream()
                        .filter(row -> shown.contains(ResultKey.of(row)) || ResultKey.isTotal(row))
                        .map(Deals::inFull)
                        .toList());
        Set<List<Value>> old = before.rows().stream().map(ResultRow::values).collect(Collectors.toSet());
        List<ResultKey> moved = after.rows().stream()
                .filter(row -> !old.contains(row.values()))
                .map(ResultKey::of)
                .toList();
        if (moved.size() <= Shown.MOST_MOVED) {
            assertThat(shown).as(change).containsAll(moved);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ba_full", "sa"})
    void anExplanationEqualsThatOfAFocusedRun(String cva) {
        Request request = Deals.request(Request.DEFAULT_PACK, Map.of("retail_granularity", "book", "cva_method", cva));
        Book book = LoadedBook.merged(sample, rows(TIES, new Random(5)));
        LoadedBook loaded = LoadedBook.load(book, request, Deals.PACKS.get(request.pack()), Progress.SILENT);
        Set<String> ids =
                new TreeSet<>(Set.of("total_rwa", "bic", "XS", "H1", "Q1", "BK", "CF", "NA", "FG", "nothing"));
        Deals.run(book, request, Focus.NO_TRACES).rows().stream()
                .collect(Collectors.groupingBy(ResultRow::table))
                .values()
                .forEach(rows -> ids.addAll(
                        List.of(rows.get(0).id(), rows.get(rows.size() - 1).id())));
        for (String id : ids) {
            assertThat(loaded.explain(id).stream().map(Deals::inFull))
                    .as(id)
                    .containsExactlyElementsOf(Deals.run(book, request, Focus.on(id)).rows().stream()
                            .filter(row -> row.id().equals(id))
                            .map(Deals::inFull)
                            .toList());
        }
    }

    @Test
    void checksAtTheSameTimeDoNotDisturbEachOther() {
        Random random = new Random(6);
        Request request = Deals.request(Request.DEFAULT_PACK, Map.of());
        Book book = LoadedBook.merged(sample, rows(TIES, random));
        LoadedBook loaded = LoadedBook.load(book, request, Deals.PACKS.get(request.pack()), Progress.SILENT);
        List<Book> changes = COMMON.lines()
                .filter(line -> !line.contains("{"))
                .map(line -> rows(line, random))
                .toList();
        Function<Book, Map<Figure, Double>> check =
                change -> Deals.figures(loaded.check(change).after());
        assertThat(changes.parallelStream().map(check).toList())
                .isEqualTo(changes.stream().map(check).toList());
    }

    @Test
    void aWrittenBookReadsBackToTheSameResults() throws IOException {
        Book book = LoadedBook.merged(sample, rows(TIES, new Random(7)));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        BookJson.write(book, out);
        Request request = Deals.request(Request.DEFAULT_PACK, Map.of());
        assertThat(
                        Deals.run(Deals.read(out.toString(StandardCharsets.UTF_8)), request, Focus.ALL_TRACES)
                                .rows()
                                .stream()
                                .map(Deals::inFull)
                                .toList())
                .isEqualTo(Deals.run(book, request, Focus.ALL_TRACES).rows().stream()
                        .map(Deals::inFull)
                        .toList());
        assertThatThrownBy(() -> BookJson.write(Deals.book(REJECTED), out))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("much");
    }
}
