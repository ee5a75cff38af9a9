package basilisk.cli;

import basilisk.fact.Progress;
import java.io.PrintWriter;
import java.util.Locale;

/** Progress and notices on standard error. Progress shows only where a person is watching. */
final class Terminal implements Progress, AutoCloseable {
    private static final boolean WATCHED = Boolean.getBoolean("basilisk.terminal");

    private final PrintWriter err;
    private String shown = "";

    Terminal(PrintWriter err) {
        this.err = err;
    }

    /** Text from a book, with the characters that would steer a terminal taken out. */
    static String printable(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\\n]]", " ");
    }

    @Override
    public synchronized void at(String step, int done, int total) {
        String line = total == 0
                ? step + "..."
                : String.format(Locale.ROOT, "%s: %d%% of %,d", step, 100L * done / total, total);
        if (WATCHED && !line.equals(shown)) {
            show(line);
        }
    }

    synchronized void notice(String message) {
        close();
        err.println(message);
    }

    private void show(String line) {
        err.print("\r\033[K" + line);
        err.flush();
        shown = line;
    }

    @Override
    public synchronized void close() {
        if (!shown.isEmpty()) {
            show("");
        }
    }
}
