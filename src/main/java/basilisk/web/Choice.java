package basilisk.web;

import basilisk.access.Caller;
import basilisk.service.Backend;
import basilisk.store.Calculations;
import basilisk.store.Job;
import basilisk.store.Json;
import basilisk.store.Stored;
import basilisk.store.Window;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An option of a drop-down list. */
public record Choice(String value, String label, boolean chosen) {
    private static final int RECENT = 30;
    private static final int A_DEAL = 3;

    static List<Choice> of(Collection<String> values, @Nullable String chosen) {
        return values.stream()
                .map(value -> new Choice(value, value, value.equals(chosen)))
                .toList();
    }

    /** The latest jobs' books, which a day's single deals would otherwise crowd out; then the latest others. */
    static List<Choice> books(Backend backend, Caller caller, @Nullable String chosen) {
        Stream<String> ofJobs = backend.jobs().latest(caller, RECENT).stream()
                .filter(job -> job.state() == Job.State.DONE && caller.mayRead(job.caller()))
                .map(Job::id);
        return Stream.concat(
                        Stream.concat(ofJobs, Stream.ofNullable(chosen))
                                .map(id -> backend.archive().open(caller, id).stored()),
                        backend
                                .archive()
                                .search(caller, new Calculations.Search(Window.latest(RECENT), null, null, null, false))
                                .stream())
                .distinct()
                .sorted(Comparator.comparing((Stored stored) -> rows(stored) <= A_DEAL)
                        .thenComparing(stored -> -stored.seq()))
                .map(stored -> new Choice(
                        stored.id(),
                        stored.sealed().asOf() + " · " + stored.sealed().pack() + " · "
                                + Words.counted(rows(stored), "row") + " · " + Words.brief(stored.id()),
                        stored.id().equals(chosen)))
                .toList();
    }

    private static int rows(Stored stored) {
        return Json.tree(stored.sealed().answer()).at("/summary/rows_read").asInt();
    }
}
