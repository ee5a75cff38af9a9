package basilisk.store;

/**
 * What one record of the chain says.
 *
 * @param content JSON
 * @param secret the hash of a password or token, which is chained and never shown
 */
public record Change(String actor, String kind, String subject, String content, String secret) {
    public static Change of(String actor, String kind, String subject, Object content) {
        return new Change(actor, kind, subject, Json.write(content), "");
    }

    public Change withSecret(String hash) {
        return new Change(actor, kind, subject, content, hash);
    }

    public <T> T content(Class<T> type) {
        return Json.read(content, type);
    }
}
