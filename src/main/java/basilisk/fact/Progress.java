package basilisk.fact;

/** Told how far a long step has come. */
@FunctionalInterface
public interface Progress {
    Progress SILENT = (step, done, total) -> {};

    void at(String step, int done, int total);
}
