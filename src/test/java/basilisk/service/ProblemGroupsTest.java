package basilisk.service;

import static org.assertj.core.api.Assertions.assertThat;

import basilisk.book.Problem;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProblemGroupsTest {
    @Test
    void rootCausesComeBeforeWhatFollowsAndBeforeWarnings() {
        ProblemGroups groups = new ProblemGroups();
        groups.add(Problem.warning("exposures", "note", "It is not read."));
        for (String id : List.of("A", "B", "C")) {
            groups.add(Problem.error(
                    "collateral", null, "Rejected because it depends on exposures '" + id + "', which is rejected."));
        }
        groups.add(Problem.error("exposures", "undrawn", "'x' is not a number."));
        groups.add(Problem.error("exposures", "drawn", "'O'Neil' is not a number."));
        groups.add(Problem.error("exposures", "drawn", "'y' is not a number."));
        assertThat(groups.sorted().stream()
                        .map(group ->
                                group.first().column() + " " + group.problems().size()))
                .containsExactly("drawn 2", "undrawn 1", "null 3", "note 1");
    }
}
