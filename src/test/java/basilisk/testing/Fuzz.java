package basilisk.testing;

import static org.assertj.core.api.Assertions.assertThat;

import basilisk.book.BadValue;
import basilisk.book.Problem;
import basilisk.book.Refusal;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Gives a parser seeded damage to a good input. {@code -Dfuzz.times=100} makes a longer round. */
public final class Fuzz {
    private static final int TIMES = Integer.getInteger("fuzz.times", 1);
    private static final List<String> PIECES = Stream.concat(
                    Stream.of(" ", "\t", "\n", "\r", "\0", "9".repeat(400), "(".repeat(2000), "a,".repeat(1500)),
                    Stream.of((", ; | \" ' . - + % ( ) [ ] { } : # = & * ! < > / \\ $ ~ e E 0 -1 1e999 1e-999"
                                    + " 99999999999 NaN Infinity null N/A true Total sep= 31/02/2027 0000-00-00 &a *a"
                                    + " --- \ufeff \u00a0 \u2013 \u0130 \u0663 \ud83d\ude00")
                            .split(" ", -1)))
            .toList();

    private Fuzz() {}

    /** Reads the text, and returns the problems that it found. */
    @FunctionalInterface
    public interface Parser {
        Collection<Problem> read(String text) throws IOException, BadValue;
    }

    /** Fails on any outcome but a result or a named problem, and if the damage never showed. */
    public static void run(int rounds, List<String> samples, Parser parser) {
        Random random = new Random(rounds);
        int faulted = 0;
        for (int round = 0; round < rounds * TIMES; round++) {
            String text = samples.get(round % samples.size());
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                text = damage(text, random);
            }
            try {
                Collection<Problem> problems = parser.read(text);
                assertThat(problems).noneMatch(problem -> problem.message().isBlank());
                faulted += problems.isEmpty() ? 0 : 1;
            } catch (Refusal refusal) {
                assertThat(refusal.problems()).as(text).anyMatch(Problem::isError);
                faulted++;
            } catch (BadValue bad) {
                faulted++;
            } catch (IOException | RuntimeException | StackOverflowError e) {
                throw new AssertionError("Round " + round + " threw " + e + " on:\n" + text, e);
            }
        }
        assertThat(faulted).isPositive();
    }

    private static String damage(String text, Random random) {
        int from = random.nextInt(text.length() + 1);
        int to = Math.min(text.length(), from + random.nextInt(random.nextBoolean() ? 3 : 20));
        String piece = PIECES.get(random.nextInt(PIECES.size()));
        int kind = random.nextInt(10);
        if (kind < 4) {
            // A whole word or number, so that what is around it still parses.
            while (from > 0 && Character.isLetterOrDigit(text.charAt(from - 1))) {
                from--;
            }
            to = from;
            while (to < text.length() && Character.isLetterOrDigit(text.charAt(to))) {
                to++;
            }
        }
        String middle = switch (kind) {
            case 0, 4 -> "";
            case 5 -> text.substring(from, to).repeat(2);
            case 6 -> String.valueOf((char) random.nextInt(256));
            default -> piece;
        };
        return text.substring(0, from) + middle + (kind == 7 && random.nextInt(4) == 0 ? "" : text.substring(to));
    }
}
