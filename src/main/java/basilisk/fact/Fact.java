package basilisk.fact;

import basilisk.book.Cells;
import basilisk.book.Column;
import basilisk.book.Ledger;
import basilisk.book.Problem;
import basilisk.book.Problem.Severity;
import basilisk.book.Row;
import basilisk.book.schema.Options;
import basilisk.trace.Trail;
import basilisk.value.Numbers;
import basilisk.value.Spans;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One thing that rules decide on. Its public fields and accessors are what rules may name: the final fields come from
 * the book, the others are set by rules, and a number that is not known is NaN.
 */
public abstract class Fact {
    public final Options options;
    public final LocalDate asOf;

    private final Setting setting;
    private final @Nullable Row row;
    private final Trail trail;
    private List<Remark> remarks = List.of();
    private List<String> assumptions = List.of();
    private boolean rejected;

    /** A problem that a rule found, with the row that it is about, if the fact has one. */
    private record Remark(Severity severity, @Nullable Row row, String column, String message) {}

    protected Fact(Setting setting, @Nullable Row row, boolean traced) {
        this.setting = setting;
        this.row = row;
        options = setting.options();
        asOf = setting.asOf();
        trail = new Trail(traced);
    }

    /** A fact that is worked out for another's sake, and traced if that one is. */
    protected Fact(Fact owner, @Nullable Row row) {
        this(owner.setting, row, owner.trail.isTraced());
    }

    public final Setting setting() {
        return setting;
    }

    public final Trail trail() {
        return trail;
    }

    /** The row of the book that the fact stands for, or that asked for it. */
    public final Row row() {
        return Objects.requireNonNull(row, "the fact stands for no row");
    }

    /** A number from the pack's parameter tables. Its row joins the trace. */
    public final double parameter(String id) {
        Parameter parameter = setting.parameters().get(id);
        if (parameter == null) {
            reject("", "The rules ask for the parameter " + id + ", and the pack has none. Add its row.");
            return Numbers.UNKNOWN;
        }
        if (trail.isTraced()) {
            trail.add(parameter.step());
        } else {
            trail.add(parameter.rule());
        }
        return parameter.value();
    }

    /** An amount in the currency in which a text states a threshold. Without a rate for it, the fact is rejected. */
    public final double in(String currency, double amount, String column) {
        double rate = setting.rate(currency);
        if (!Numbers.known(rate) && Numbers.known(amount)) {
            reject(column, "It is tested against a threshold in " + currency + ". " + setting.missingRate(currency));
        }
        return amount / rate;
    }

    /** A threshold that a text states in its own currency, in the reporting one. */
    public final double from(String currency, double threshold, String column) {
        return Numbers.known(in(currency, threshold, column)) ? threshold * setting.rate(currency) : Numbers.UNKNOWN;
    }

    /** Ends the work on this fact, with an error on its row. */
    public final void reject(String column, String message) {
        // What goes wrong after the first error is its echo.
        if (!rejected) {
            note(new Remark(Severity.ERROR, row, column, message));
        }
    }

    public final void warn(String column, String message) {
        note(new Remark(Severity.WARNING, row, column, message));
    }

    private void note(Remark remark) {
        if (remarks.isEmpty()) {
            remarks = new ArrayList<>(2);
        }
        remarks.add(remark);
        rejected |= remark.severity() == Severity.ERROR;
    }

    /** Drops the warnings so far, once it is clear that they bear on no result. */
    public final void dropWarnings() {
        remarks = new ArrayList<>(remarks.stream()
                .filter(remark -> remark.severity() == Severity.ERROR)
                .toList());
    }

    public final boolean isRejected() {
        return rejected;
    }

    /** Rejects the fact unless the rules have given it this figure. */
    public final void require(double figure, String name) {
        if (!Double.isFinite(figure)) {
            reject(
                    "",
                    "The rules gave no " + name
                            + " for this row. The pack does not cover such a row, or its last change left a gap.");
        }
    }

    /** Marks the firing rule as having put a default in place of a blank. */
    public final void assume(String column) {
        if (trail.isTraced()) {
            assumptions = Stream.concat(assumptions.stream(), Stream.of(column)).toList();
        }
    }

    /** The assumptions made since the last call. */
    public final List<String> takeAssumptions() {
        List<String> taken = assumptions;
        assumptions = List.of();
        return taken;
    }

    /** Whether the column of this name was left blank, so that its default stands in. */
    public boolean isAssumed(String name) {
        Column<?> column = row == null ? null : row.table().column(name);
        return column != null && column.fallback() != null && !cells().has(column);
    }

    /** The cells that the fact was read from. */
    protected Cells cells() {
        return row();
    }

    /** Takes over the steps and problems of a fact that this one depends on. */
    public final void adopt(Fact other, @Nullable String subject) {
        trail.append(other.trail, subject);
        for (Remark remark : other.remarks) {
            note(remark.row() == null ? new Remark(remark.severity(), row, remark.column(), remark.message()) : remark);
        }
    }

    /** Enters what the rules found in the ledger. */
    public final void report(Ledger ledger) {
        for (Remark remark : remarks) {
            Row at = remark.row();
            String table = at == null ? null : at.table().name();
            String column = remark.column().isEmpty() ? null : remark.column();
            if (at == null) {
                ledger.add(new Problem(remark.severity(), table, null, column, remark.message(), null, null));
            } else if (remark.severity() == Severity.WARNING) {
                ledger.warn(at, remark.column(), remark.message());
            } else {
                ledger.reject(at, column, remark.message());
            }
        }
        for (Remark remark : remarks) {
            if (row != null && remark.row() != null && remark.severity() == Severity.ERROR) {
                ledger.rejectWith(row, null, remark.row());
            }
        }
    }

    /** A span that the row gives as a date, as a number of years, or as both. */
    protected final double yearsTo(Row from, Column<LocalDate> date, Column<Double> years) {
        LocalDate end = from.find(date);
        return agreed(end == null ? Numbers.UNKNOWN : Math.max(Spans.years(asOf, end), 0), from, years, 0.1);
    }

    /** The span between dates where there is one, else the stated number. The two should agree within the slack. */
    protected final double agreed(double fromDates, Row from, Column<Double> stated, double slack) {
        if (from.has(stated) && Math.abs(fromDates - from.number(stated)) > slack) {
            warn(
                    stated.name(),
                    "It disagrees with the dates on the same row, and the dates are used. Give one or the other.");
        }
        return Numbers.orElse(fromDates, from.number(stated));
    }
}
