package basilisk.runfolder;

import static org.assertj.core.api.Assertions.assertThat;

import basilisk.testing.Command;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What released versions stored still opens. The zip is the run folder of the example bank, written by 0.1.0. */
class EarlierFormatsTest {
    @TempDir
    static Path run;

    @BeforeAll
    static void unpack() throws IOException {
        try (ZipInputStream zip =
                new ZipInputStream(EarlierFormatsTest.class.getResourceAsStream("/formats/run-folder-1.zip"))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Files.createDirectories(run.resolve(entry.getName()).getParent());
                Files.copy(zip, run.resolve(entry.getName()));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"E1", "cet1_ratio", "cva_capital", "leverage_exposure", "im_collect"})
    void aRunFolderOfFormat1IsExplainedWithItsOwnFigures(String id) {
        Command explain = Command.run("explain", run, id);

        assertThat(explain.status()).as(explain.err()).isZero();
        assertThat(explain.out()).contains(id);
    }
}
