package basilisk.coverage;

import basilisk.value.Codes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the paragraphs that a citation such as {@code SA 86, 175 to 178, IRB 77} names. */
final class Citations {
    private static final Pattern PREFIX = Pattern.compile("([A-Z]{2,})\\d*");
    private static final Pattern ASIDE = Pattern.compile(" (footnote \\d+|as [a-z]+ in \\d{4})$");
    private static final Pattern CONDITION = Pattern.compile(" condition \\d+$");
    private static final Pattern LAST_BRACKET = Pattern.compile("(.+)\\(\\w+\\)");

    /**
     * What stands between two commas: a paragraph or a range of them.
     *
     * @param aside whether a footnote or a later amendment is meant, and not the paragraph as printed
     */
    record Span(List<Paragraph> paragraphs, boolean aside) {}

    private final Map<String, Text> texts;

    Citations(Map<String, Text> texts) {
        this.texts = texts;
    }

    /** A prefix holds until the next one, and so does a word such as {@code annex}. */
    List<Span> read(String citation) throws BadEntry {
        List<Span> spans = new ArrayList<>();
        Text text = null;
        String word = "";
        for (String item : citation.strip().split("\\s*,\\s*", -1)) {
            String place = item;
            Matcher prefix = PREFIX.matcher(item);
            if (prefix.lookingAt()) {
                text = textOf(prefix.group(), prefix.group(1));
                place = item.substring(text.prefix().length()).strip();
                word = "";
            } else if (text == null) {
                throw new BadEntry(Codes.quote(citation) + " names no text. Start with a prefix, as in SA 18.");
            }
            if (text.use() != Text.Use.UNCHECKED) {
                Span span = span(text, word, place);
                word = wordOf(span.paragraphs().get(0).label());
                spans.add(span);
            }
        }
        return spans;
    }

    List<Paragraph> paragraphs(String citation) throws BadEntry {
        return read(citation).stream()
                .flatMap(span -> span.paragraphs().stream())
                .toList();
    }

    /** Digits belong to the prefix in MGN2013, and to the paragraph in CRE52.1. */
    private Text textOf(String withDigits, String letters) throws BadEntry {
        return texts.values().stream()
                .filter(text ->
                        text.prefix().equals(withDigits) || text.prefix().equals(letters))
                .max(Comparator.comparing(text -> text.prefix().length()))
                .orElseThrow(() -> new BadEntry("No text has the prefix " + Codes.quote(withDigits) + "."
                        + Codes.suggestion(withDigits, texts.keySet()) + " The prefixes are in " + Text.FILE + "."));
    }

    private static Span span(Text text, String word, String place) throws BadEntry {
        String bare = ASIDE.matcher(place).replaceFirst("");
        boolean aside = !bare.equals(place);
        String[] ends = CONDITION.matcher(bare).replaceFirst("").split(" to ", 2);
        int first = find(text, word, ends[0]);
        int last = ends.length == 1 ? first : find(text, wordOf(text.labels().get(first)), ends[1]);
        if (last < first) {
            throw new BadEntry("The range " + Codes.quote(place) + " runs backwards. Put its first paragraph first.");
        }
        return new Span(text.paragraphs().subList(first, last + 1), aside);
    }

    /** A point such as 148(a) leads to its paragraph, unless it is listed itself. */
    private static int find(Text text, String word, String label) throws BadEntry {
        String wanted = label;
        while (true) {
            for (String candidate : List.of(word + wanted, wanted)) {
                if (text.labels().contains(candidate)) {
                    return text.labels().indexOf(candidate);
                }
            }
            Matcher point = LAST_BRACKET.matcher(wanted);
            if (!point.matches()) {
                throw new BadEntry(text.prefix() + " has no paragraph " + Codes.quote(label)
                        + ". Correct the citation; the paragraphs are in " + Text.FILE + ".");
            }
            wanted = point.group(1);
        }
    }

    private static String wordOf(String label) {
        return label.substring(0, label.lastIndexOf(' ') + 1);
    }
}
