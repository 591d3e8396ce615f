package dev.windlass.job;

import static java.util.Objects.requireNonNull;

import dev.windlass.model.Request;
import dev.windlass.study.Progress;
import dev.windlass.study.StudyResult;
import dev.windlass.study.sweep.SweepRow;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Everything that a worker writes. The queue delivers at least once, so each write first checks under the row's lock
 * that the claim still holds: a worker that was given up for dead changes nothing when it wakes.
 */
@Service
class Attempts {
    /** {@link JobEntity#claim} for a job that waits, as nearly all do, with its request if that is small. The state is
     * compared as an expression, which keeps the planner on the primary key and off the states' crowded indexes. */
    private static final String START = """
            update job set state = 'running', fence = ?, attempts = attempts + 1, started_at = ?
            where id = ? and state || '' = 'queued' and fence < ?
            returning *, (select document from job_request
                          where job_id = job.id and format_version <= %d and document_bytes <= %d) as request""".formatted(Documents.FORMAT_VERSION, Documents.SMALL_BYTES);

    /** @param request null if it has yet to be read */
    record Started(Job job, @Nullable Supplier<Request> request) {}

    private final JobRepository repository;
    private final ResultWriter results;
    private final JobMetrics metrics;
    private final JdbcClient jdbc;
    private final TransactionTemplate transactions;

    Attempts(
            JobRepository repository,
            ResultWriter results,
            JobMetrics metrics,
            JdbcClient jdbc,
            TransactionTemplate transactions) {
        this.repository = repository;
        this.results = results;
        this.metrics = metrics;
        this.jdbc = jdbc;
        this.transactions = transactions;
    }

    /** Empty if there is nothing for this claim to run. */
    Optional<Started> start(Claim claim) {
        return jdbc.sql(START)
                .params(claim.fence(), JobRows.time(Ids.now()), claim.jobId(), claim.fence())
                .query((row, number) -> {
                    byte[] request = row.getBytes("request");
                    return new Started(
                            JobRows.toJob(row, number), request == null ? null : () -> Documents.parse(request));
                })
                .optional()
                .or(() -> takeOver(claim).map(job -> new Started(job, null)));
    }

    /** Empty if the claim is lost. */
    Optional<Job> report(Claim claim, Progress progress) {
        return whileHeld(claim, job -> job.report(progress));
    }

    /** Also removes the claim's queue entry. */
    Optional<Job> finish(Claim claim, StudyResult result, @Nullable SweepRow sweepSummary) {
        Optional<Job> ended = results.store(claim, result, sweepSummary);
        ended.ifPresent(metrics::ended);
        return ended;
    }

    Optional<Job> fail(Claim claim, String reason) {
        return whileHeld(claim, job -> job.fail(reason));
    }

    Optional<Job> handBack(Claim claim) {
        return whileHeld(claim, JobEntity::handBack);
    }

    Optional<Job> giveUp(Claim claim) {
        return whileHeld(claim, JobEntity::requeue);
    }

    private Optional<Job> takeOver(Claim claim) {
        return requireNonNull(transactions.execute(transaction -> repository
                .lock(claim.jobId())
                .flatMap(entity -> {
                    Job job = metrics.move(entity, it -> it.claim(claim.fence()));
                    return entity.isHeldBy(claim.fence()) ? Optional.of(job) : Optional.<Job>empty();
                })));
    }

    private Optional<Job> whileHeld(Claim claim, Consumer<JobEntity> move) {
        return requireNonNull(transactions.execute(transaction -> repository
                .lock(claim.jobId())
                .filter(job -> job.isHeldBy(claim.fence()))
                .map(job -> metrics.move(job, move))));
    }
}
