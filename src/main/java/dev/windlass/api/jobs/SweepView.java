package dev.windlass.api.jobs;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.windlass.api.internal.PublicRoot;
import dev.windlass.job.JobState;
import dev.windlass.job.Sweep;
import dev.windlass.study.sweep.SweepRow;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A sweep as clients see it.
 *
 * @param rows null in a list
 */
@JsonInclude(JsonInclude.Include.ALWAYS)
record SweepView(
        UUID id,
        @Nullable String name,
        JobState state,
        double progress,
        int rowCount,
        String caller,
        Instant createdAt,
        @Nullable Instant finishedAt,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<Row> rows,
        Links links) {

    static final String PATH = "/api/v1/sweeps";

    record Row(
            @Nullable Double shortfallProbability,
            JobView job,
            @Nullable SweepRow summary) {}

    record Links(String self, String cancel) {}

    static SweepView withoutRows(Sweep sweep, PublicRoot root) {
        return of(sweep, root, null);
    }

    static SweepView withRows(Sweep sweep, Map<UUID, SweepRow> summaries, PublicRoot root) {
        return of(
                sweep,
                root,
                sweep.jobs().stream()
                        .map(job -> new Row(
                                job.shortfallProbability(),
                                JobView.of(job, root),
                                job.outcome() == null ? null : summaries.get(job.id())))
                        .toList());
    }

    private static SweepView of(Sweep sweep, PublicRoot root, @Nullable List<Row> rows) {
        String self = root.resolve(PATH + "/" + sweep.id());
        return new SweepView(
                sweep.id(),
                sweep.name(),
                sweep.state(),
                sweep.progress(),
                sweep.jobs().size(),
                sweep.caller(),
                sweep.createdAt(),
                sweep.finishedAt(),
                rows,
                new Links(self, self + "/cancel"));
    }
}
