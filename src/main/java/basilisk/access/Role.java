package basilisk.access;

import basilisk.book.BadValue;
import basilisk.book.ChoiceType;
import basilisk.book.Refusal;
import basilisk.value.Codes;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What a caller may do. No role includes another. */
public enum Role {
    /** Post books, jobs and pre-deal checks, and read one's own. */
    CALCULATE,
    /** Read and replay every calculation, and read and verify the chain. */
    AUDIT,
    /** Draft changes to the rules. */
    EDIT,
    /** Approve the drafts of others. */
    APPROVE,
    /** Manage accounts and tokens. */
    ADMINISTER;

    public static Set<Role> parse(Collection<String> names) {
        Set<Role> roles = EnumSet.noneOf(Role.class);
        for (String name : names) {
            try {
                roles.add(new ChoiceType<>(Role.class).parse(String.valueOf(name)));
            } catch (BadValue bad) {
                throw new Refusal(null, "roles", bad.reason());
            }
        }
        return roles;
    }

    public static List<String> codes(Collection<Role> roles) {
        return roles.stream().sorted().map(Codes::of).toList();
    }
}
