package basilisk.service;

import basilisk.book.Refusal;
import basilisk.store.Change;
import basilisk.store.Journal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** The rules that new calculations use: the last set that the chain put live. */
public final class LiveRules {
    private static final String KIND = "rules.live";

    private final RuleSets sets;
    private final List<Version> history = new CopyOnWriteArrayList<>();
    private volatile @Nullable RuleSet held;

    /**
     * What the chain says when rules go live.
     *
     * @param packs the version of each
     * @param folder the rules folder that they take up, if they do
     */
    private record Live(
            String ruleSet,
            Map<String, String> packs,
            String reason,
            @Nullable String draft,
            @Nullable String folder) {}

    /** A set of rules that has been live, from {@code at} until the next. */
    public record Version(
            String ruleSet,
            String at,
            String approver,
            String reason,
            @Nullable String draft,
            Map<String, String> packs) {}

    private volatile String folder = "";

    LiveRules(Journal journal, RuleSets sets) {
        this.sets = sets;
        journal.follow(entry -> {
            if (entry.change().kind().equals(KIND)) {
                Live live = entry.change().content(Live.class);
                folder = Objects.toString(live.folder(), folder);
                history.add(new Version(
                        live.ruleSet(), entry.at(), entry.change().actor(), live.reason(), live.draft(), live.packs()));
            }
        });
    }

    /** The record that puts a set live. */
    static Change change(String approver, RuleSet set, String reason, @Nullable String draft, @Nullable String folder) {
        Map<String, String> versions = new TreeMap<>();
        set.packs()
                .names()
                .forEach(name -> versions.put(name, set.packs().get(name).version()));
        return Change.of(approver, KIND, set.hash(), new Live(set.hash(), versions, reason, draft, folder));
    }

    /** Oldest first. */
    public List<Version> history() {
        return List.copyOf(history);
    }

    /** Empty before the first start. */
    String hash() {
        return history.isEmpty() ? "" : history.get(history.size() - 1).ruleSet();
    }

    /** The rules folder as it was when it was last taken up. */
    String folder() {
        return folder;
    }

    public RuleSet current() {
        String wanted = hash();
        if (wanted.isEmpty()) {
            throw new Refusal("The record holds no rules yet. Start basilisk serve on it once.");
        }
        RuleSet set = held;
        if (set == null || !set.hash().equals(wanted)) {
            set = sets.get(wanted);
            held = set;
        }
        return set;
    }
}
