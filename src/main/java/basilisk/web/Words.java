package basilisk.web;

import basilisk.value.Unit;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names and numbers as pages show them. */
public final class Words {
    static final String NONE = "–";

    private static final Set<String> CAPITALS = Set.of(
            "rwa", "ead", "cet1", "at1", "cva", "ccr", "ccp", "qccp", "irb", "sa", "im", "vm", "pd", "lgd", "ccf",
            "bic", "ilm", "sft", "sme", "pse", "mdb", "adc", "qrre", "ngr", "mtm", "mta", "fx", "firb", "airb", "ltv",
            "eca", "scra", "crif", "el");

    private Words() {}

    /** A code as a label: cet1_ratio is "CET1 ratio". */
    public static String label(String code) {
        String words = Stream.of(
                        code.replaceFirst("im_(collect|post)$", "im_to_$1").split("[_-]", -1))
                .map(word -> CAPITALS.contains(word)
                        ? word.toUpperCase(Locale.ROOT)
                        : word.equals("ccps") ? "CCPs" : word.replaceFirst("^tier(?=\\d)", "tier "))
                .collect(Collectors.joining(" "));
        return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    /** Rounded so that a column lines up. */
    static String number(double number, Unit unit) {
        if (!Double.isFinite(number)) {
            return NONE;
        }
        String text = unit == Unit.AMOUNT
                ? String.format(Locale.ROOT, "%,.0f", number)
                : unit.isPercentage()
                        ? String.format(Locale.ROOT, "%,.2f%%", number * 100)
                        : String.format(Locale.ROOT, "%,.3f", number);
        return text.matches("-[0.%]*") ? text.substring(1) : text.replace('-', '−');
    }

    /** With its sign; that of a ratio in percentage points. */
    static String change(double change, Unit unit) {
        String text = unit.isPercentage() && Double.isFinite(change)
                ? String.format(Locale.ROOT, "%,.3f pp", Math.abs(change) * 100)
                : number(Math.abs(change), unit);
        return !Double.isFinite(change) || text.matches("[0.]*( pp)?") ? text : (change > 0 ? "+" : "−") + text;
    }

    static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    static String counted(long count, String noun) {
        return count(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** A stored time, to the minute. */
    public static String time(String stored) {
        return stored.substring(0, 16).replace('T', ' ') + " UTC";
    }

    /** The start of a hash, or the end of an id, since ids of one minute start alike. */
    public static String brief(String hash) {
        if (hash.matches("\\p{XDigit}{8}-[\\p{XDigit}-]{27}")) {
            return hash.substring(hash.length() - 8);
        }
        return hash.substring(0, Math.min(8, hash.length()));
    }

    /** A description from the reference, with names in words. */
    static String prose(String markdown) {
        return Pattern.compile("`(\\w+)`")
                .matcher(markdown)
                .replaceAll(code -> {
                    String label = label(code.group(1));
                    return code.start() == 0 || !label.matches("[A-Z][a-z].*")
                            ? label
                            : Character.toLowerCase(label.charAt(0)) + label.substring(1);
                })
                .replace("`", "");
    }
}
