package basilisk.runfolder;

import basilisk.book.schema.Schema;
import basilisk.calculation.Packs;
import basilisk.disclosure.workbook.ReportWorkbook;
import basilisk.rulepack.RuleBase;

/** Loads what a run will need on other threads, while the book is copied and read. */
final class HeadStart {
    private HeadStart() {}

    /** {@code pack} is a guess, since a JSON book may name another. */
    static void begin(Packs packs, String pack) {
        // The tables' classes refer to each other, so two threads that initialised them together could deadlock.
        Schema.names();
        Thread rules = new Thread(() -> load(packs, pack), "load-rules");
        rules.setDaemon(true);
        rules.start();
        Thread engine = new Thread(
                () -> {
                    RuleBase.rehearse();
                    ReportWorkbook.prepare();
                },
                "load-drools");
        engine.setDaemon(true);
        engine.start();
    }

    private static void load(Packs packs, String pack) {
        try {
            packs.get(pack);
        } catch (RuntimeException | OutOfMemoryError e) {
            // If the run needs this pack, it meets the same fault and reports it.
        }
    }
}
