package dev.windlass.job;

import dev.windlass.model.Request;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** What a caller can do with jobs. Another caller's job is as good as absent. */
@Service
public class Jobs {
    private final JobRepository repository;
    private final JobQueue queue;
    private final Documents documents;
    private final JobMetrics metrics;

    Jobs(JobRepository repository, JobQueue queue, Documents documents, JobMetrics metrics) {
        this.repository = repository;
        this.queue = queue;
        this.documents = documents;
        this.metrics = metrics;
    }

    /** Stores a valid request with its queue entry, or finds the job that its idempotency key already made. */
    @Transactional
    public Job submit(Request request, Submission submission) {
        // Before the first statement: the database ends a transaction that stands idle for long.
        byte[] document = Documents.of(request);
        String key = submission.idempotencyKey();
        if (key != null) {
            queue.lockKey(submission.caller(), key);
            Optional<Job> earlier =
                    repository.withKey(submission.caller().name(), key).map(JobEntity::toJob);
            if (earlier.isPresent()) {
                if (!documents.holdsRequest(earlier.get().id(), document)) {
                    throw submission.keyReused("job", earlier.get().id());
                }
                return earlier.get();
            }
        }
        queue.requireRoom(submission.caller(), 1);
        return queue.add(new JobEntity(request, submission), document, Documents.formatOf(request));
    }

    public Job find(Caller caller, UUID id) {
        return visible(caller, id, repository.read(id)).toJob();
    }

    public Page<Job> list(Caller caller, JobFilter filter, @Nullable UUID cursor, int limit) {
        return Page.read(
                        repository,
                        filter.toSpecification(),
                        caller,
                        cursor,
                        limit,
                        job -> job.toJob().id())
                .map(JobEntity::toJob);
    }

    /** A queued job ends at once; a running one when its worker has stored the best schedule so far. */
    @Transactional
    public Job cancel(Caller caller, UUID id) {
        return metrics.move(visible(caller, id, repository.lock(id)), JobEntity::cancel);
    }

    /** A worker that has the job notices the loss, and stops. */
    @Transactional
    public void delete(Caller caller, UUID id) {
        JobEntity job = visible(caller, id, repository.lock(id));
        UUID sweep = job.toJob().sweepId();
        if (sweep != null) {
            throw new Refusal(
                    Refusal.Kind.CONFLICT,
                    "Job %s is a row of sweep %s. Delete the sweep, which deletes its jobs.".formatted(id, sweep));
        }
        repository.delete(job);
    }

    private static JobEntity visible(Caller caller, UUID id, Optional<JobEntity> found) {
        return found.filter(job -> caller.sees(job.toJob().caller())).orElseThrow(() -> Refusal.notFound("job", id));
    }
}
