package basilisk.sample;

import basilisk.book.schema.Capital;
import basilisk.book.schema.FxRates;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/** Writes a made-up commercial bank of any size: mostly households by count, mostly firms and states by amount. */
public final class SampleBank {
    /** The year at whose end the bank stands. */
    static final int YEAR = 2026;

    private SampleBank() {}

    public static void write(Path folder, int exposures, long seed) throws IOException {
        try (SampleFiles files = new SampleFiles(folder)) {
            Dice dice = new Dice(seed);
            files.open(FxRates.TABLE, FxRates.CURRENCY, FxRates.RATE);
            new TreeMap<>(Map.of("USD", 0.92, "GBP", 1.17, "CHF", 1.05))
                    .forEach((currency, rate) -> files.line(FxRates.TABLE)
                            .set(FxRates.CURRENCY, currency)
                            .set(FxRates.RATE, rate)
                            .write());
            SampleParties parties = new SampleParties(files, dice, exposures);
            SampleProtection protection = new SampleProtection(files, dice, parties);
            double assets = new SampleLoans(files, dice, parties, protection, exposures).write();
            new SampleMarkets(files, dice, parties, protection).write(exposures, assets);
            new SampleAccounts(files, dice, assets).write();
            files.open(Capital.TABLE, Capital.CET1, Capital.AT1, Capital.TIER2);
            files.line(Capital.TABLE)
                    .set(Capital.CET1, Math.rint(assets * 0.07))
                    .set(Capital.AT1, Math.rint(assets * 0.008))
                    .set(Capital.TIER2, Math.rint(assets * 0.012))
                    .write();
        }
    }
}
