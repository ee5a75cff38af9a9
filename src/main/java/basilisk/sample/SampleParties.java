package basilisk.sample;

import static basilisk.book.schema.Counterparties.*;

import basilisk.book.schema.Counterparties.CounterpartyType;
import basilisk.book.schema.Counterparties.ScraGrade;
import basilisk.sample.SampleFiles.Line;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The sample's counterparties. Institutions are made first and shared; borrowers are made as loans need them. */
final class SampleParties {
    private static final List<String> COUNTRIES = List.of("ES", "ES", "ES", "ES", "PT", "FR", "DE", "IT");
    private static final List<String> STRONG = List.of("AA", "AA-|Aa3", "A+", "A|A2|A-", "A-", "BBB+", "Baa2");
    private static final List<String> MIXED = List.of("", "", "", "A", "A-|Baa1", "BBB", "BBB-", "BB+", "Ba2", "B+");

    final List<String> sovereigns = new ArrayList<>();
    final List<String> publicBodies = new ArrayList<>();
    final List<String> banks = new ArrayList<>();

    private final SampleFiles files;
    private final Dice dice;
    private int count;

    SampleParties(SampleFiles files, Dice dice, int exposures) throws IOException {
        this.files = files;
        this.dice = dice;
        files.open(
                TABLE,
                ID,
                TYPE,
                GROUP_ID,
                COUNTRY,
                ENTITY_CODE,
                RATING,
                SOVEREIGN_RATING,
                SCRA_GRADE,
                ANNUAL_SALES,
                TOTAL_ASSETS,
                INCOME_CURRENCY,
                PD,
                QCCP);
        new TreeMap<>(Map.of("ES", "A|A3", "DE", "AAA", "IT", "BBB", "US", "AA+"))
                .forEach((country, rating) -> sovereigns.add(add(
                        "STATE",
                        CounterpartyType.SOVEREIGN,
                        line -> line.set(COUNTRY, country).text(RATING, rating))));
        publicBodies.add(add(
                "MDB",
                CounterpartyType.MDB,
                line -> line.set(ENTITY_CODE, "EIB").text(RATING, "AAA")));
        for (int i = 0; i < 2 + exposures / 5000; i++) {
            publicBodies.add(add(
                    "PSE",
                    CounterpartyType.PSE,
                    line -> line.text(RATING, dice.oneOf(STRONG)).text(SOVEREIGN_RATING, "A")));
        }
        for (int i = 0; i < 4 + exposures / 2000; i++) {
            banks.add(add("BANK", CounterpartyType.BANK, line -> {
                line.set(TOTAL_ASSETS, Math.rint(dice.around(6e10, 1))).text(SOVEREIGN_RATING, "A");
                if (dice.chance(0.8)) {
                    line.text(RATING, dice.oneOf(STRONG));
                } else {
                    line.set(SCRA_GRADE, dice.oneOf(List.of(ScraGrade.A, ScraGrade.A, ScraGrade.B)));
                }
            }));
        }
    }

    String person() {
        return add(
                "P",
                CounterpartyType.INDIVIDUAL,
                line -> line.set(INCOME_CURRENCY, dice.chance(0.01) ? "GBP" : null)
                        .set(PD, pd(0.005)));
    }

    String smallFirm() {
        return add(
                "SME",
                CounterpartyType.CORPORATE,
                line -> line.set(ANNUAL_SALES, Math.rint(Math.min(dice.around(3e6, 1.1), 4.9e7))));
    }

    String largeFirm() {
        return add(
                "CORP",
                CounterpartyType.CORPORATE,
                line -> line.set(ANNUAL_SALES, Math.rint(6e7 + dice.around(2e8, 1.2)))
                        .set(GROUP_ID, dice.chance(0.3) ? "GROUP" + count / 200 : null)
                        .text(RATING, dice.oneOf(MIXED))
                        .set(PD, pd(0.006)));
    }

    String ccp() {
        return add("CCP", CounterpartyType.CCP, line -> line.set(QCCP, true).text(RATING, "AA-"));
    }

    private double pd(double median) {
        return Math.min(Dice.round(dice.around(median * 100, 0.9) / 100, 4), 0.3);
    }

    private String add(String prefix, CounterpartyType type, Consumer<Line> details) {
        String id = prefix + ++count;
        Line line = files.line(TABLE).set(ID, id).set(TYPE, type).set(COUNTRY, dice.oneOf(COUNTRIES));
        details.accept(line);
        line.write();
        return id;
    }
}
