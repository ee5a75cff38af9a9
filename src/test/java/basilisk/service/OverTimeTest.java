package basilisk.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import basilisk.testing.Books;
import basilisk.testing.Dbms;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** The floor's path, and the split of a change. FLOOR 9 gives the rates: 50% in 2022, five points more a year, 72.5% in 2027. */
class OverTimeTest {
    private static Answer floored(Desk desk, String pack, String asOf, int standardised) throws IOException {
        return desk.post(Books.book()
                .row("other_rwa", "risk_type=market rwa=400 sa_rwa=" + standardised)
                .with("pack", pack)
                .with("as_of", asOf)
                .json());
    }

    @Test
    void theFloorRisesAsTheTextSays() throws IOException {
        Desk desk = Desk.at(Dbms.SQLITE);
        assertThat(FloorPath.of(desk.backend().archive(), floored(desk, "basel-2017", "2024-06-30", 1000)))
                .extracting(FloorPath.Year::year, year -> Math.round(year.totalRwa()))
                .containsExactly(
                        tuple(2022, 500L),
                        tuple(2023, 550L),
                        tuple(2024, 600L),
                        tuple(2025, 650L),
                        tuple(2026, 700L),
                        tuple(2027, 725L));
    }

    @Test
    void aChangeSplitsIntoDataRulesAndDate() throws IOException {
        Desk desk = Desk.at(Dbms.SQLITE);
        Attribution moved = Attribution.of(
                desk.backend().archive(),
                desk.backend().headroom(),
                floored(desk, "basel-2017", "2024-12-31", 1000),
                floored(desk, "basel-2023", "2026-12-31", 2000));
        // 60% of 1,000; 60% of 2,000; the later pack is a year behind, so 55%; and 65% two years on.
        assertThat(moved.splits())
                .filteredOn(split -> split.figure().name().equals("TOTAL_RWA"))
                .flatExtracting(split -> java.util.stream.Stream.of(
                                split.before(), split.data(), split.rules(), split.date(), split.after())
                        .map(Math::round)
                        .toList())
                .containsExactly(600L, 600L, -100L, 200L, 1300L);
        assertThat(moved.gaps()).isEmpty();
    }
}
