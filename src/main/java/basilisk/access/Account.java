package basilisk.access;

import java.util.List;

/** A person or a system. An account is disabled and never removed, so its name stays its own in the record. */
public record Account(String name, List<String> roles, boolean disabled, boolean hasPassword) {
    Caller caller() {
        return new Caller(name, Role.parse(roles));
    }
}
