package basilisk.access;

import basilisk.store.Declined;
import basilisk.store.Sessions;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;

/** Signs people in to the workbench, and knows them again by their cookie. */
public final class SignIns {
    public static final Duration LIFE = Duration.ofHours(8);
    public static final String PROVIDER_PREFIX = "oidc:";

    private static final int FREE_TRIES = 5;
    private static final Duration PAUSE = Duration.ofMinutes(1);

    private final Accounts accounts;
    private final Sessions sessions;
    /** Names share slots, so that made-up ones cannot fill the memory. */
    private final Map<Integer, Misses> misses = new ConcurrentHashMap<>();
    /** Checking a password is slow on purpose, and must not crowd out calculations. */
    private final Semaphore checking = new Semaphore(1, true);

    private record Misses(int count, Instant last) {}

    public SignIns(Accounts accounts, Sessions sessions) {
        this.accounts = accounts;
        this.sessions = sessions;
    }

    /** The new session's cookie, if the password is right. */
    public Optional<String> signIn(String name, String password) {
        if (checking.getQueueLength() > 8) {
            throw new Declined(Declined.Reason.BUSY, "Too many people are signing in at once. Try again in a moment.");
        }
        checking.acquireUninterruptibly();
        try {
            int slot = name.hashCode() & 0xffff;
            Misses missed = misses.getOrDefault(slot, new Misses(0, Instant.EPOCH));
            if (missed.count() >= FREE_TRIES && missed.last().plus(PAUSE).isAfter(Instant.now())) {
                throw new Declined(
                        Declined.Reason.BUSY, "There have been too many wrong passwords for this name. Wait a minute.");
            }
            if (accounts.byPassword(name, password).isEmpty()) {
                misses.put(slot, new Misses(missed.count() + 1, Instant.now()));
                return Optional.empty();
            }
            misses.remove(slot);
        } finally {
            checking.release();
        }
        return Optional.of(begin(name, accounts.passwordMark(name)));
    }

    /** A session for somebody whom the OIDC provider vouches for. Their roles stay as they are now until it ends. */
    public String admit(Caller vouchedFor) {
        return begin(vouchedFor.name(), String.join(" ", Role.codes(vouchedFor.roles())));
    }

    private String begin(String name, String proof) {
        String cookie = Secrets.random(32);
        sessions.begin(Secrets.hashToken(cookie), new Sessions.Session(name, proof), LIFE);
        return cookie;
    }

    public Optional<Caller> byCookie(String cookie) {
        return sessions.find(Secrets.hashToken(cookie))
                .flatMap(session -> session.caller().startsWith(PROVIDER_PREFIX)
                        ? Optional.of(new Caller(
                                session.caller(),
                                Role.parse(Stream.of(session.proof().split(" ", -1))
                                        .filter(role -> !role.isEmpty())
                                        .toList())))
                        : accounts.active(session.caller())
                                .filter(caller -> session.proof().equals(accounts.passwordMark(caller.name()))));
    }

    public void signOut(String cookie) {
        sessions.end(Secrets.hashToken(cookie));
    }
}
