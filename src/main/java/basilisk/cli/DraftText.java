package basilisk.cli;

import basilisk.service.Draft;
import basilisk.service.Review;
import java.io.PrintWriter;

/** A draft, for a terminal. */
final class DraftText {
    static final int SHORT_HASH = 16;

    private DraftText() {}

    static String line(Draft draft) {
        return Terminal.printable("Draft " + draft.id() + " by " + draft.author() + " is "
                + draft.state().code()
                + (draft.liveFrom() == null ? "" : " from " + draft.liveFrom()) + ": " + draft.reason()
                + (draft.note().isEmpty() ? "" : " [" + draft.note() + "]"));
    }

    /** Returns the exit status. */
    static int print(Review review, PrintWriter out) {
        out.println(line(review.draft()));
        for (Review.PackChange pack : review.packs()) {
            out.println();
            out.println(pack.pack()
                    + (pack.after() == null
                            ? " is removed."
                            : (pack.before() == null ? " is new; " : ": ") + pack.casesPassed() + " cases pass."));
            if (pack.diff() != null) {
                pack.diff().words().forEach(line -> out.println(Terminal.printable(line)));
            }
        }
        out.println();
        review.problems().forEach(problem -> out.println(Terminal.printable(problem.toString())));
        review.conflicts()
                .forEach(file -> out.println("error: Another change to " + file
                        + " has gone live. Discard the draft's version, and edit it again."));
        review.overlaps().forEach(other -> out.println("warning: Draft " + other + " changes one of the same tables."));
        out.println(
                review.passes()
                        ? "It passes. Its content is " + review.content().substring(0, SHORT_HASH) + "."
                        : "It does not pass.");
        return review.passes() ? Main.COMPLETE : Main.UNUSABLE;
    }
}
