package basilisk.coverage;

import basilisk.book.Problem;
import basilisk.value.Codes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A text that rules may cite, with the labels of its paragraphs in order. */
record Text(String prefix, Use use, List<String> labels, Line line) {
    static final String FILE = "texts.csv";

    private static final List<String> HEADER = List.of("Prefix", "Use", "Paragraphs", "Title");
    private static final Pattern RUN = Pattern.compile("([a-z]+ )?(\\d+\\.)?(\\d{1,4}) to (\\d+\\.)?(\\d{1,4})");

    /** How much is asked of a text. */
    enum Use {
        /** Every paragraph has to be accounted for. */
        COVERED,
        /** A paragraph that is cited has to exist. */
        SUPPORTING,
        /** Its paragraphs are not listed, so any citation passes. */
        UNCHECKED
    }

    /** The texts by prefix, in the file's order. */
    static Map<String, Text> read(Path folder, List<Problem> faults) {
        Map<String, Text> texts = new LinkedHashMap<>();
        for (Line line : Line.read(folder, FILE, HEADER)) {
            String prefix = line.cell("Prefix");
            int use = Codes.all(Use.class).indexOf(Codes.normalise(line.cell("Use")));
            if (!prefix.matches("[A-Z]{2,}\\d*") || texts.containsKey(prefix)) {
                faults.add(
                        line.fault("Prefix", "Give each text a prefix of its own in capitals, such as SA or MGN2013."));
            } else if (use < 0) {
                faults.add(line.fault("Use", "Write one of: " + String.join(", ", Codes.all(Use.class)) + "."));
            } else {
                try {
                    Use chosen = Use.values()[use];
                    List<String> labels = chosen == Use.UNCHECKED ? List.of() : labels(line.cell("Paragraphs"));
                    texts.put(prefix, new Text(prefix, chosen, labels, line));
                } catch (BadEntry e) {
                    faults.add(line.fault("Paragraphs", e.advice()));
                }
            }
        }
        return texts;
    }

    private static List<String> labels(String list) throws BadEntry {
        List<String> labels = new ArrayList<>();
        for (String item : list.split("\\s*,\\s*", -1)) {
            labels.addAll(item.contains(" to ") ? run(item) : List.of(item));
        }
        if (labels.contains("") || Set.copyOf(labels).size() < labels.size()) {
            throw new BadEntry("List each paragraph once, as in: 1 to 59, annex 1 to 16.");
        }
        return labels;
    }

    private static List<String> run(String item) throws BadEntry {
        Matcher run = RUN.matcher(item);
        if (!run.matches()
                || !part(run, 2).equals(part(run, 4))
                || Integer.parseInt(run.group(3)) > Integer.parseInt(run.group(5))) {
            throw new BadEntry(
                    Codes.quote(item) + " cannot be counted. Write it like 1 to 9, 3.1 to 3.15 or annex 1 to 16.");
        }
        return IntStream.rangeClosed(Integer.parseInt(run.group(3)), Integer.parseInt(run.group(5)))
                .mapToObj(number -> part(run, 1) + part(run, 2) + number)
                .toList();
    }

    private static String part(Matcher run, int group) {
        return run.group(group) == null ? "" : run.group(group);
    }

    List<Paragraph> paragraphs() {
        return labels.stream().map(label -> new Paragraph(prefix, label)).toList();
    }
}
