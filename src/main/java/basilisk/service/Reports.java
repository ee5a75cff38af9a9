package basilisk.service;

import basilisk.book.read.Submission;
import basilisk.calculation.Calculation;
import basilisk.calculation.Focus;
import basilisk.calculation.Request;
import basilisk.disclosure.Disclosure;
import basilisk.disclosure.Report;
import basilisk.disclosure.Template;
import basilisk.disclosure.workbook.ReportWorkbook;
import basilisk.fact.Progress;
import basilisk.result.Outcome;
import basilisk.store.Declined;
import basilisk.store.Deposit;
import basilisk.store.Json;
import basilisk.store.Piece;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The Pillar 3 templates of a stored calculation: those kept with it, or else made again from its book. */
public final class Reports {
    private static final String WORKBOOK = "report/workbook";
    private static final String TEMPLATES = "report/templates";

    private final Archive archive;

    Reports(Archive archive) {
        this.archive = archive;
    }

    static void keep(Report report, Deposit deposit) {
        deposit.accept(Piece.of(WORKBOOK, 0, bytes(report)));
        deposit.accept(Piece.of(TEMPLATES, 0, Json.write(report.templates()).getBytes(StandardCharsets.UTF_8)));
    }

    public byte[] workbook(Answer answer) {
        return answer.pieces().find(WORKBOOK, 0).map(Piece::content).orElseGet(() -> bytes(again(answer)));
    }

    public List<Template> templates(Answer answer) {
        return answer.pieces()
                .find(TEMPLATES, 0)
                .map(piece -> List.of(Json.read(new String(piece.content(), StandardCharsets.UTF_8), Template[].class)))
                .orElseGet(() -> again(answer).templates());
    }

    private Report again(Answer answer) {
        if (answer.stored().sealed().base() != null) {
            throw new Declined(Declined.Reason.NOT_FOUND, "A pre-deal check has no report. Ask for that of its base.");
        }
        Submission submission = archive.submission(answer.stored());
        Disclosure disclosure = new Disclosure();
        Outcome outcome = new Calculation(submission.book(), Request.of(submission), archive.pack(answer.stored()))
                .run(Focus.NO_TRACES, Progress.SILENT, row -> {}, disclosure);
        Archive.requireSameFigures(answer, outcome);
        return disclosure.report(outcome.withId(answer.stored().id()));
    }

    private static byte[] bytes(Report report) {
        ByteArrayOutputStream workbook = new ByteArrayOutputStream();
        try {
            ReportWorkbook.write(report, workbook);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return workbook.toByteArray();
    }
}
