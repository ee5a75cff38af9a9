package basilisk.rulepack.drl;

import basilisk.book.BadValue;
import basilisk.book.Problem;
import basilisk.fact.Fact;
import basilisk.rulepack.PackFile;
import basilisk.rulepack.table.TableFile;
import basilisk.trace.Rule;
import basilisk.value.Codes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What can be told of a DRL file without compiling it: its rules, their lines, citations and sentences. */
public final class DrlFile {
    private static final String STRING = "\"((?:[^\"\\\\]++|\\\\.)*+)\"";
    private static final Pattern STRING_OR_COMMENT = Pattern.compile(STRING + "|//.*|(?s:/\\*.*?\\*/)");
    private static final Pattern RULE = Pattern.compile("(?m)^[ \\t]*rule\\s+(?:" + STRING + "|(\\S+))");
    private static final Pattern NOTE = Pattern.compile("@(cite|says)\\(\\s*" + STRING + "\\s*\\)");
    private static final Pattern PARAMETER = Pattern.compile("(?:parameter\\(\"|\\{@)([\\w.]+)[\"}]");
    private static final Pattern LOOP =
            Pattern.compile("(?<![\\w.$])(modify|update|insert|insertLogical|delete|retract)\\s*\\(");

    /** Attributes that depend on the clock or on other facts' firings, and conditions that leave a mark on the fact. */
    private static final Pattern NEEDS_SESSIONS = Pattern.compile(
            "(?s)\\b(activation-group|agenda-group|ruleflow-group|date-effective|date-expires|timer|duration|calendars|enabled)\\b|\\bsalience\\s*\\("
                    + "|\\bwhen\\b(?:(?!\\bthen\\b).)*?\\b(parameter|from|warn|reject|assume|require|(?<=[.(]|[,&|!<>=] )in)\\(");

    private final PackFile file;
    private final String text;
    private final Map<String, Saying> sayings = new LinkedHashMap<>();
    private final List<Rule> rules = new ArrayList<>();

    public DrlFile(PackFile file, Class<? extends Fact> fact, List<Problem> faults) {
        this.file = file;
        text = STRING_OR_COMMENT
                .matcher(file.text())
                .replaceAll(found ->
                        found.group(1) == null ? blanked(found.group()) : Matcher.quoteReplacement(found.group()));
        List<java.util.regex.MatchResult> starts = RULE.matcher(text).results().toList();
        for (int i = 0; i < starts.size(); i++) {
            int end = i + 1 < starts.size() ? starts.get(i + 1).start() : text.length();
            String id = Objects.requireNonNullElse(
                    starts.get(i).group(1), String.valueOf(starts.get(i).group(2)));
            index(id, starts.get(i).start(), end, fact, faults);
        }
        Matcher loop = LOOP.matcher(STRING_OR_COMMENT.matcher(text).replaceAll(found -> blanked(found.group())));
        while (loop.find()) {
            faults.add(
                    file.fault(
                            lineOf(loop.start()),
                            null,
                            "A rule may not use " + loop.group(1)
                                    + ": each file sees a fact once. Set the field, and put the rules that depend on it in a later file."));
        }
    }

    private void index(String id, int start, int end, Class<? extends Fact> fact, List<Problem> faults) {
        Map<String, String> notes = new HashMap<>();
        NOTE.matcher(text)
                .region(start, end)
                .results()
                .forEach(note -> notes.put(
                        note.group(1), note.group(2).replaceAll("\\s+", " ").replace("\\\"", "\"")));
        Rule rule = new Rule(id, file.name(), lineOf(start), notes.getOrDefault("cite", ""));
        if (rule.citation().isBlank()) {
            faults.add(file.fault(
                    rule.line(), "cite", "The rule has no citation. Add one under its name, as @cite(\"SA 18\")."));
        }
        try {
            sayings.put(
                    TableFile.id(id),
                    new Saying(rule, notes.getOrDefault("says", "The rule " + id + " applies"), fact));
            rules.add(rule);
        } catch (BadValue bad) {
            faults.add(file.fault(rule.line(), null, bad.reason()));
        }
    }

    /** Notes each parameter that the file asks for and the pack lacks. */
    public void checkParameters(Set<String> known, List<Problem> faults) {
        PARAMETER
                .matcher(text)
                .results()
                .filter(use -> !known.contains(use.group(1)))
                .forEach(use -> faults.add(file.fault(
                        lineOf(use.start()),
                        null,
                        "No table of parameters has a row " + use.group(1) + "." + Codes.suggestion(use.group(1), known)
                                + " Add or restore the row.")));
    }

    boolean needsSessions() {
        return NEEDS_SESSIONS
                .matcher(STRING_OR_COMMENT.matcher(text).replaceAll("\"\""))
                .find();
    }

    /** The source for Drools: line for line, without comments or notes, so that rewording them compiles nothing. */
    String code() {
        return NOTE.matcher(text).replaceAll(note -> blanked(note.group()));
    }

    /** The code of each rule by its id, without layout. What stands outside the rules is under the empty id. */
    public Map<String, String> codeByRule() {
        Map<String, String> pieces = new LinkedHashMap<>();
        String id = "";
        for (String line : code().lines().map(String::strip).toList()) {
            Matcher start = RULE.matcher(line);
            if (start.find()) {
                id = Objects.requireNonNullElse(start.group(1), String.valueOf(start.group(2)));
            }
            if (!line.isEmpty()) {
                pieces.merge(id, line + "\n", String::concat);
            }
            id = line.equals("end") ? "" : id;
        }
        return pieces;
    }

    private static String blanked(String text) {
        return text.replaceAll("[^\\n]", " ");
    }

    private int lineOf(int offset) {
        return 1
                + (int) text.substring(0, offset).chars().filter(c -> c == '\n').count();
    }

    public PackFile file() {
        return file;
    }

    List<Rule> rules() {
        return rules;
    }

    @Nullable
    Saying saying(String id) {
        return sayings.get(id);
    }
}
