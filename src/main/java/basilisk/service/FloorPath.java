package basilisk.service;

import basilisk.book.Book;
import basilisk.book.Row;
import basilisk.book.Rows;
import basilisk.book.schema.OtherRwa;
import basilisk.calculation.Calculation;
import basilisk.calculation.Focus;
import basilisk.calculation.Request;
import basilisk.fact.Progress;
import basilisk.result.Figure;
import basilisk.result.Summary;
import basilisk.rulepack.load.RulePack;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** The output floor over its phase-in, for a book that stays as it is. The calculation's own rules work out each year. */
public final class FloorPath {
    private static final int YEARS_EACH_WAY = 12;

    /** The end of one year. */
    public record Year(int year, double rate, double preFloorRwa, double totalRwa) {}

    private FloorPath() {}

    /** From the floor's first year to the one in which it reaches its last rate; empty if there is no floor. */
    public static List<Year> of(Archive archive, Answer answer) {
        JsonNode summary = answer.head().path("summary");
        if (!summary.has("pre_floor_rwa")
                || !summary.has("sa_rwa")
                || answer.stored().sealed().base() != null) {
            return List.of();
        }
        Rows totals = new Rows(OtherRwa.TABLE);
        Row row = totals.append(0);
        totals.set(row, OtherRwa.RISK_TYPE, OtherRwa.RiskType.OTHER);
        totals.set(row, OtherRwa.RWA, summary.path("pre_floor_rwa").doubleValue());
        totals.set(row, OtherRwa.SA_RWA, summary.path("sa_rwa").doubleValue());
        Book book = new Book(List.of(totals), List.of());
        Request asked = Input.of(answer.stored()).request();
        RulePack pack = archive.pack(answer.stored());
        List<Year> years = new ArrayList<>();
        for (int year = asked.asOf().getYear() - YEARS_EACH_WAY;
                year <= asked.asOf().getYear() + YEARS_EACH_WAY;
                year++) {
            Request then =
                    new Request(LocalDate.of(year, 12, 31), asked.pack(), asked.currency(), false, asked.options());
            Summary figures = new Calculation(book, then, pack)
                    .run(Focus.NO_TRACES, Progress.SILENT, result -> {})
                    .summary();
            if (figures.has(Figure.FLOOR_RATE)) {
                years.add(new Year(
                        year,
                        figures.get(Figure.FLOOR_RATE),
                        figures.get(Figure.PRE_FLOOR_RWA),
                        figures.get(Figure.TOTAL_RWA)));
            }
        }
        while (years.size() > 1
                && years.get(years.size() - 1).rate()
                        == years.get(years.size() - 2).rate()) {
            years.remove(years.size() - 1);
        }
        return years;
    }
}
