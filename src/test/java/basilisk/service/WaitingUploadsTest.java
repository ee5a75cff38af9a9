package basilisk.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basilisk.book.read.Mapping;
import basilisk.book.read.Notation;
import basilisk.book.read.Tape;
import basilisk.store.Declined;
import basilisk.store.Uploads;
import basilisk.testing.Dbms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.io.TempDir;

class WaitingUploadsTest {
    private static Upload upload(Path folder, String csv) throws IOException {
        Path file = Files.writeString(folder.resolve("tape.csv"), csv);
        return new Upload(new TreeMap<>(Map.of("tape.csv", file)), null, Notation.DETECT, Desk.YEAR_END, Map.of());
    }

    @OnBoth
    void waitsForItsSenderAndItsMappingIsRemembered(Dbms dbms, @TempDir Path folder) throws IOException {
        Desk desk = Desk.at(dbms);
        WaitingUploads uploads = new WaitingUploads(desk.backend());
        assertThat(uploads.hold(desk.caller(), upload(folder, "exposure_id,drawn\nL1,5\n")))
                .isEmpty();
        String id =
                uploads.hold(desk.caller(), upload(folder, "Owed,Kind\n5,B\n")).orElseThrow();
        assertThatThrownBy(() -> uploads.open(Desk.at(desk.backend()).caller(), id))
                .isInstanceOf(Declined.class);
        Mapping mapping =
                new Mapping("exposures", Map.of("drawn", "Owed"), Map.of(), Map.of("counterparty_type", "corporate"));
        assertThat(uploads.calculate(desk.caller(), id, mapping).bytes()).isEqualTo("Owed,Kind\n5,B\n".length());
        assertThatThrownBy(() -> uploads.open(desk.caller(), id)).isInstanceOf(Declined.class);

        String again =
                uploads.hold(desk.caller(), upload(folder, "KIND,OWED\nB,7\n")).orElseThrow();
        Tape tape = uploads.open(desk.caller(), again).tape();
        assertThat(uploads.remembered(tape)).contains(mapping);
        new Uploads(desk.backend().database()).expire(Instant.now().plusSeconds(1));
        assertThatThrownBy(() -> uploads.open(desk.caller(), again)).isInstanceOf(Declined.class);
    }
}
