package dev.windlass.job;

import static java.util.Objects.requireNonNull;

import dev.windlass.model.Request;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;

/** What a caller can do with jobs. Another caller's job is as good as absent. */
@Service
public class Jobs {
    private final JobRepository repository;
    private final JobQueue queue;
    private final Documents documents;
    private final JobMetrics metrics;
    private final JobRows rows;
    private final TransactionTemplate transactions;

    Jobs(
            JobRepository repository,
            JobQueue queue,
            Documents documents,
            JobMetrics metrics,
            JobRows rows,
            TransactionTemplate transactions) {
        this.rows = rows;
        this.transactions = transactions;
        this.repository = repository;
        this.queue = queue;
        this.documents = documents;
        this.metrics = metrics;
    }

    /** Stores a valid request with its queue entry, or finds the job that its idempotency key already made. */
    public Job submit(Request request, Submission submission) {
        var job = new NewJob(request, submission, null);
        return queue.addIfUncontended(job)
                .orElseGet(() -> requireNonNull(transactions.execute(transaction -> submitInTurn(job))));
    }

    private Job submitInTurn(NewJob job) {
        String key = job.idempotencyKey();
        if (key != null) {
            queue.lockKey(job.submission.caller(), key);
        }
        Optional<Job> found = earlier(job);
        while (found.isEmpty()) {
            queue.requireRoom(job.submission.caller(), 1);
            // A submission that did not have to wait its turn may have taken the key meanwhile.
            found = queue.add(job).or(() -> earlier(job));
        }
        return found.get();
    }

    private Optional<Job> earlier(NewJob job) {
        Optional<Job> earlier =
                Optional.ofNullable(job.idempotencyKey()).flatMap(key -> rows.withKey(job.submission.caller(), key));
        if (earlier.isPresent() && !documents.holdsRequest(earlier.get().id(), job.document)) {
            throw job.submission.keyReused("job", earlier.get().id());
        }
        return earlier;
    }

    public Job find(Caller caller, UUID id) {
        return rows.read(id).filter(job -> caller.sees(job.caller())).orElseThrow(() -> Refusal.notFound("job", id));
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
