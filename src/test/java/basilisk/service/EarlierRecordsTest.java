package basilisk.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import basilisk.access.Caller;
import basilisk.store.Location;
import basilisk.store.Window;
import basilisk.testing.Books;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What released versions stored still opens. The file is a record of format 1: a deal, the example bank as a job, a
 * check against it, an approved draft, and an account.
 */
class EarlierRecordsTest {
    @TempDir
    Path data;

    @Test
    void aRecordOfFormat1OpensWholeAndReplays() throws IOException {
        try (InputStream record =
                new java.util.zip.GZIPInputStream(getClass().getResourceAsStream("/formats/record-1.db.gz"))) {
            Files.copy(record, data.resolve(Location.FILE));
        }
        try (Backend backend = Backend.open(new Location(data, null), Books.CACHE, Limits.standard())) {
            Desk desk = new Desk(backend, Caller.LOCAL);

            desk.assertIntact();
            assertThat(desk.all())
                    .hasSize(3)
                    .allSatisfy(id ->
                            assertThat(desk.replay(desk.open(id)).differences()).isEmpty());
            assertThat(desk.search(Window.latest(9), null, "E1", false)).hasSize(1);
            assertThat(backend.accounts().byPassword("ana", "a record of format 1"))
                    .isPresent();
            assertThat(backend.desk().drafts().get("1").state()).isEqualTo(Draft.State.LIVE);
            // The draft took a bank rated A from 30% to 30.1%, and the loan is of 1,000.
            assertThat(Desk.figure(desk.post(Desk.loans(1).json()), "credit_rwa"))
                    .isCloseTo(301, within(1e-9));
        }
    }
}
