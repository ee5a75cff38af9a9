package basilisk.rulepack.drl;

import static org.assertj.core.api.Assertions.assertThat;

import basilisk.book.Book;
import basilisk.book.read.BookFiles;
import basilisk.book.read.Notation;
import basilisk.calculation.Calculation;
import basilisk.calculation.Focus;
import basilisk.calculation.Packs;
import basilisk.calculation.Request;
import basilisk.fact.Progress;
import basilisk.result.Outcome;
import basilisk.result.ResultJson;
import basilisk.testing.Books;
import basilisk.testing.Command;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AgendasTest {
    @TempDir
    Path temp;

    private static List<String> traced(Book book, String pack) {
        List<String> rows = new ArrayList<>();
        Request request = new Request(LocalDate.of(2026, 12, 31), pack, "EUR", true, Map.of());
        Outcome outcome = new Calculation(book, request, new Packs(Books.RULES, Books.CACHE).get(pack))
                .run(Focus.ALL_TRACES, Progress.SILENT, row -> rows.add(ResultJson.text(json -> json.row(row))));
        rows.add(ResultJson.text(json -> json.answer(outcome.withId(""), Map.of())));
        return rows;
    }

    @ParameterizedTest
    @ValueSource(strings = {"basel-2023", "chile-2018"})
    void decidingOnceForEachKindGivesWhatASessionForEveryFactGives(String pack) throws IOException {
        Command.run("sample", "--exposures", 4000, "--seed", 3, "--out", temp.resolve("bank"));
        Book book =
                new BookFiles(null, Notation.DETECT).read(temp.resolve("bank")).book();
        List<String> byKind = traced(book, pack);

        System.setProperty("basilisk.sessions", "true");
        try {
            assertThat(traced(book, pack)).hasSizeGreaterThan(2000).isEqualTo(byKind);
        } finally {
            System.clearProperty("basilisk.sessions");
        }
    }
}
