package basilisk.http;

import basilisk.result.ResultJson;
import basilisk.store.Job;
import basilisk.store.Json;
import basilisk.value.Codes;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A job as its caller sees it. */
public record JobStatus(
        String id,

        @Means("One of receiving, queued, running, done, failed and cancelled.")
        String state,

        String at,
        String caller,
        int attempts,
        Job.@Nullable Step progress,

        @Means("The address of its calculation, once it is done.") @Nullable
        String calculation,

        @Means("Why it failed.") List<JsonNode> problems) {
    static JobStatus of(Job job) {
        return new JobStatus(
                job.id(),
                Codes.of(job.state()),
                job.at(),
                job.caller(),
                job.attempt(),
                job.step().name().isEmpty() ? null : job.step(),
                job.state() == Job.State.DONE ? "/v1/calculations/" + job.id() : null,
                job.problems().stream()
                        .map(problem -> Json.tree(ResultJson.text(json -> json.problem(problem))))
                        .toList());
    }
}
