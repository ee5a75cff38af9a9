package basilisk.access;

import basilisk.book.Refusal;
import basilisk.rulepack.Hash;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;

/** Makes and hashes secrets. A token is random and long, so a fast hash protects it; a password needs a slow one. */
public final class Secrets {
    static final int SHORTEST_PASSWORD = 12;
    static final int LONGEST_PASSWORD = 256;

    /** Each hash names its own number of rounds, so this may change. */
    private static final int ROUNDS = Integer.getInteger("basilisk.password-rounds", 600_000);

    private static final SecureRandom RANDOM = new SecureRandom();

    private Secrets() {}

    public static String random(int bytes) {
        byte[] random = new byte[bytes];
        RANDOM.nextBytes(random);
        return HexFormat.of().formatHex(random);
    }

    public static String hashToken(String token) {
        return new Hash().add(token).hex();
    }

    static String hashPassword(String password) {
        if (password.length() < SHORTEST_PASSWORD || password.length() > LONGEST_PASSWORD) {
            throw new Refusal(
                    null,
                    "password",
                    "Choose one of " + SHORTEST_PASSWORD + " to " + LONGEST_PASSWORD + " characters.");
        }
        return derive(password, ROUNDS, random(16));
    }

    /** Takes as long for an account without a password, so that the time does not tell which names exist. */
    static boolean matches(String password, String hash) {
        String[] parts = hash.split(":", -1);
        String derived = parts.length == 4
                ? derive(password, Integer.parseInt(parts[1]), parts[2])
                : derive(password, ROUNDS, "none");
        return same(derived, hash);
    }

    public static boolean same(String one, String other) {
        return MessageDigest.isEqual(one.getBytes(StandardCharsets.UTF_8), other.getBytes(StandardCharsets.UTF_8));
    }

    private static String derive(String password, int rounds, String salt) {
        try {
            byte[] key = SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
                    .generateSecret(
                            new PBEKeySpec(password.toCharArray(), salt.getBytes(StandardCharsets.UTF_8), rounds, 256))
                    .getEncoded();
            return "pbkdf2-sha256:" + rounds + ":" + salt + ":" + HexFormat.of().formatHex(key);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("every Java has PBKDF2", e);
        }
    }
}
