package basilisk.web;

import basilisk.access.Caller;
import basilisk.calculation.Request;
import basilisk.rulepack.PackSource;
import basilisk.rulepack.RuleFiles;
import basilisk.service.Answer;
import basilisk.service.Backend;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which rules are looked at: the live ones, a draft's, or those that a calculation was made on. */
public record RuleScope(
        PackSource pack,
        @Nullable String draft,
        @Nullable String calculation,
        Map<String, Map<String, Integer>> fired) {
    public Link index() {
        return carry(Link.to("/rules").with("pack", pack.name()));
    }

    Link table(String path) {
        return carry(Link.ruleTable(pack.name(), path));
    }

    private Link carry(Link link) {
        return link.with("draft", draft).with("calculation", calculation);
    }

    Cell firings(Stream<String> rules) {
        return Cell.figure(Words.count(rules.flatMap(rule -> fired.getOrDefault(rule, Map.of()).values().stream())
                .mapToLong(Integer::longValue)
                .sum()));
    }

    /** Leads to the rows that the rule decided. */
    Cell firings(String rule) {
        return fired.getOrDefault(rule, Map.of()).keySet().stream()
                .findFirst()
                .map(table -> firings(Stream.of(rule))
                        .to(Link.table(String.valueOf(calculation), table).with("rule", rule)))
                .orElse(Cell.figure("0").as("muted"));
    }

    static RuleScope of(
            Backend backend,
            Caller caller,
            @Nullable String pack,
            @Nullable String draft,
            @Nullable String calculation) {
        if (calculation != null) {
            Answer answer = backend.archive().open(caller, calculation);
            return new RuleScope(
                    backend.archive().pack(answer.stored()).source(),
                    null,
                    calculation,
                    backend.browser().firings(answer));
        }
        RuleFiles files = backend.desk().drafts().files(caller, draft);
        return new RuleScope(
                files.source(
                        pack != null
                                ? pack
                                : files.packs().contains(Request.DEFAULT_PACK)
                                        ? Request.DEFAULT_PACK
                                        : files.packs().get(0)),
                draft,
                null,
                Map.of());
    }
}
