package dev.windlass.job;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A sweep as it stood when it was read.
 *
 * @param jobs one for each row, in the request's order
 */
public record Sweep(UUID id, @Nullable String name, String caller, Instant createdAt, List<Job> jobs) {

    /** It ends with its last row, and as the worst of them. */
    public JobState state() {
        Set<JobState> states = jobs.stream().map(Job::state).collect(Collectors.toSet());
        if (!states.stream().allMatch(JobState::ended)) {
            return states.equals(Set.of(JobState.QUEUED)) ? JobState.QUEUED : JobState.RUNNING;
        }
        return Stream.of(JobState.FAILED, JobState.CANCELLED)
                .filter(states::contains)
                .findFirst()
                .orElse(JobState.SUCCEEDED);
    }

    public double progress() {
        return jobs.stream().mapToDouble(Job::progress).average().orElse(0);
    }

    public @Nullable Instant finishedAt() {
        return state().ended()
                ? jobs.stream()
                        .map(job -> requireNonNull(job.finishedAt()))
                        .max(Comparator.naturalOrder())
                        .orElse(null)
                : null;
    }

    public Sweep withJobs(List<Job> later) {
        return new Sweep(id, name, caller, createdAt, later);
    }
}
