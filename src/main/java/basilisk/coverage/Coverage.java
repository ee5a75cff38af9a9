package basilisk.coverage;

import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.coverage.Classification.Alias;
import basilisk.coverage.Classification.Stated;
import basilisk.coverage.Classification.Verdict;
import basilisk.trace.Rule;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/**
 * Every paragraph of the covered texts with its status.
 *
 * @param faults the gaps, the dead citations and what is wrong in the lists
 */
public record Coverage(List<Entry> entries, List<Problem> faults) {
    /**
     * Holds rules against the lists in a rules folder.
     *
     * @param rules those of the packs that are asked about
     * @param others those of the folder's other packs
     */
    public static Coverage of(Path folder, Collection<Rule> rules, Collection<Rule> others) {
        List<Problem> faults = new ArrayList<>();
        Map<String, Text> texts = Text.read(folder, faults);
        if (!faults.isEmpty()) {
            throw new Refusal(faults);
        }
        List<Text> covered = texts.values().stream()
                .filter(text -> text.use() == Text.Use.COVERED)
                .toList();
        List<Paragraph> paragraphs =
                covered.stream().flatMap(text -> text.paragraphs().stream()).toList();
        Citations citations = new Citations(texts);
        Evidence evidence = new Evidence(
                new Classification(folder, citations, paragraphs, faults),
                new CitedParagraphs(rules, citations, faults),
                new CitedParagraphs(others, citations, new ArrayList<>()));
        List<Entry> entries = new ArrayList<>();
        for (Text text : covered) {
            for (Paragraph paragraph : text.paragraphs()) {
                Entry entry = evidence.entry(paragraph);
                entries.add(entry);
                if (entry.status() == Status.GAP && evidence.classification().of(paragraph) == null) {
                    faults.add(text.line().fault("Paragraphs", gap(paragraph)));
                }
            }
        }
        return new Coverage(
                List.copyOf(entries),
                faults.stream().distinct().sorted(Problem.ORDER).toList());
    }

    public List<Entry> with(Status status) {
        return entries.stream().filter(entry -> entry.status() == status).toList();
    }

    private static String gap(Paragraph paragraph) {
        return paragraph + " is not accounted for. Cite it in the rule that decides it, alone or in a range of at most "
                + CitedParagraphs.WIDEST_RANGE + ", or give it a row in " + Classification.FILE + ".";
    }

    /** A row goes before a citation, as a rule may cite a condition that it only takes the bank's word for. */
    private record Evidence(Classification classification, CitedParagraphs here, CitedParagraphs elsewhere) {
        Entry entry(Paragraph paragraph) {
            if (classification.of(paragraph) instanceof Alias alias) {
                Entry original = own(classification.originalOf(paragraph));
                return new Entry(
                        paragraph,
                        original.status(),
                        original.through(),
                        alias.reason(),
                        alias.original(),
                        original.rules());
            }
            return own(paragraph);
        }

        private Entry own(Paragraph paragraph) {
            List<Rule> rules = here.rulesOf(paragraph);
            Verdict verdict = classification.of(paragraph);
            if (verdict instanceof Stated stated) {
                return new Entry(paragraph, stated.status(), stated.through(), stated.reason(), null, rules);
            }
            Status uncited = elsewhere.rulesOf(paragraph).isEmpty() ? Status.GAP : Status.OTHER_PACK;
            return new Entry(paragraph, rules.isEmpty() ? uncited : Status.DECIDED, List.of(), "", null, rules);
        }
    }
}
