package basilisk.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import basilisk.rulepack.RuleFiles;
import basilisk.testing.Books;
import basilisk.testing.RulesCopy;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;

/** The shipped rules, and edits of their text in memory. */
final class Edits {
    static final RuleFiles SHIPPED = RuleFiles.read(Books.RULES);
    static final String BANKS = RulesCopy.RATED_BANKS;
    static final String HOMES = "basel-2017/credit/real-estate/40-residential.drl.csv";
    static final String EQUITY = "basel-2023/credit/weight/20-equity.drl.csv";
    static final String PARAMETERS = "basel-2017/credit/parameters.drl.csv";

    private Edits() {}

    static RuleFiles edited(String file, String from, String to) {
        return edited(SHIPPED, file, from, to);
    }

    static RuleFiles edited(RuleFiles files, String file, String from, String to) {
        assertThat(text(files, file)).contains(from);
        return written(files, file, text(files, file).replace(from, to));
    }

    static RuleFiles written(RuleFiles files, String file, String text) {
        return files.with(Map.of(file, text.getBytes(StandardCharsets.UTF_8)));
    }

    static String text(RuleFiles files, String file) {
        return Objects.requireNonNull(files.find(file)).text();
    }

    /** The line, from 1, of the shipped row with that id. */
    static int line(String file, String id) {
        return 1
                + (int) text(SHIPPED, file)
                        .lines()
                        .takeWhile(line -> !line.startsWith(id + ","))
                        .count();
    }
}
