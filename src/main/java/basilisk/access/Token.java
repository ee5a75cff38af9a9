package basilisk.access;

/** An API token, without its secret. It has the roles that its account has at the time of each call. */
public record Token(String id, String account, String label, boolean revoked) {}
