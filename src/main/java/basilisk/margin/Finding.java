package basilisk.margin;

import basilisk.fact.Fact;
import basilisk.fact.Phase;
import basilisk.trace.Rule;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Something that the margin rules do not allow, or warn of. Its wording and paragraph come from a table. */
public final class Finding extends Fact {
    public static final Phase<Finding> PHASE = new Phase<>("margin/findings", Finding.class);

    public final String subject;
    public final String code;
    public final double amount;

    public @Nullable Gravity gravity;
    public @Nullable String message;

    private @Nullable String citation;
    private final Finder finder;

    /** How serious it is. */
    public enum Gravity {
        BREACH,
        WARNING
    }

    Finding(Finder finder, String code, double amount) {
        super(finder, finder.row());
        this.finder = finder;
        subject = finder.subject();
        // Tables compare codes in capitals.
        this.code = code.toUpperCase(Locale.ROOT);
        this.amount = amount;
    }

    public String name() {
        return code.toLowerCase(Locale.ROOT);
    }

    /** Once the table has worded it: notes its paragraph, and adds the rules that led to it. */
    void complete() {
        citation = trail().rules().stream().map(Rule::citation).findFirst().orElse(null);
        trail().append(finder.trail(), null);
    }

    public @Nullable String citation() {
        return citation;
    }
}
