package basilisk.cli;

import basilisk.access.Accounts;
import basilisk.access.Caller;
import basilisk.book.Refusal;
import basilisk.rulepack.drl.RuleCache;
import basilisk.service.Backend;
import basilisk.service.Limits;
import basilisk.store.Database;
import java.io.IOException;
import java.util.Objects;
import picocli.CommandLine.Mixin;

/** A command that works on the service's record as one of its callers. */
@SuppressWarnings("NullAway.Init") // picocli sets the field.
abstract class OnRecord extends Subcommand {
    @Mixin
    DataOption data;

    abstract int run(Backend backend, Caller caller) throws IOException;

    @Override
    public Integer call() throws IOException {
        try (Backend backend = Backend.of(
                Database.existing(data.location()),
                RuleCache.standard(new Terminal(err())::notice),
                Limits.standard())) {
            return run(backend, caller(backend.accounts()));
        }
    }

    private static Caller caller(Accounts accounts) {
        String token = Objects.toString(System.getenv("BASILISK_TOKEN"), "");
        return accounts.isEmpty()
                ? Caller.LOCAL
                : accounts.byToken(token)
                        .orElseThrow(() -> new Refusal(
                                "The record has accounts. Put a valid token of yours in the variable BASILISK_TOKEN."));
    }
}
