package basilisk.access;

import basilisk.store.Declined;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Who makes a call, as the record names them. */
public record Caller(String name, Set<Role> roles) {
    /** The one user of a service without accounts. */
    public static final Caller LOCAL = new Caller("local", Set.of(Role.values()));

    /** Somebody who has not signed in. */
    public static final Caller NOBODY = new Caller("-", Set.of());

    public boolean has(Role role) {
        return roles.contains(role);
    }

    public boolean isLocal() {
        return equals(LOCAL);
    }

    /** Whether the caller may see what {@code owner} sent. */
    public boolean mayRead(String owner) {
        return has(Role.AUDIT) || name.equals(owner);
    }

    /** Fails unless the caller has one of these. */
    public void require(Role... any) {
        if (Stream.of(any).noneMatch(this::has)) {
            throw new Declined(
                    Declined.Reason.FORBIDDEN,
                    "This needs the role " + String.join(" or ", Role.codes(List.of(any))) + ". Ask an administrator.");
        }
    }
}
