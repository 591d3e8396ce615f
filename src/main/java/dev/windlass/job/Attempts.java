package dev.windlass.job;

import dev.windlass.study.Progress;
import dev.windlass.study.StudyResult;
import dev.windlass.study.sweep.SweepRow;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Everything that a worker writes. The queue delivers at least once, so each write first checks under the row's lock
 * that the claim still holds: a worker that was given up for dead changes nothing when it wakes.
 */
@Service
@Transactional
class Attempts {
    private final JobRepository repository;
    private final Documents documents;
    private final JobMetrics metrics;

    Attempts(JobRepository repository, Documents documents, JobMetrics metrics) {
        this.repository = repository;
        this.documents = documents;
        this.metrics = metrics;
    }

    /** Empty if there is nothing for this claim to run. */
    Optional<Job> start(Claim claim) {
        return repository.lock(claim.jobId()).flatMap(entity -> {
            Job job = metrics.move(entity, it -> it.claim(claim.fence()));
            return entity.isHeldBy(claim.fence()) ? Optional.of(job) : Optional.empty();
        });
    }

    /** Empty if the claim is lost. */
    Optional<Job> report(Claim claim, Progress progress) {
        return whileHeld(claim, job -> job.report(progress));
    }

    Optional<Job> finish(Claim claim, StudyResult result, @Nullable SweepRow sweepSummary) {
        return whileHeld(claim, job -> {
            documents.storeResult(claim.jobId(), result, sweepSummary);
            job.finish(result);
        });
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

    private Optional<Job> whileHeld(Claim claim, Consumer<JobEntity> move) {
        return repository
                .lock(claim.jobId())
                .filter(job -> job.isHeldBy(claim.fence()))
                .map(job -> metrics.move(job, move));
    }
}
