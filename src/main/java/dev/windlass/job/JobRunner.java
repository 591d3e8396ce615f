package dev.windlass.job;

import dev.windlass.model.Request;
import dev.windlass.model.internal.EngineFailure;
import dev.windlass.study.StopReason;
import dev.windlass.study.Study;
import dev.windlass.study.StudyResult;
import dev.windlass.study.sweep.SweepRow;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.springframework.stereotype.Component;

/** Runs one queue entry, from the claim to the stored outcome. */
@Component
class JobRunner {
    private static final Logger LOG = LoggerFactory.getLogger(JobRunner.class);
    private static final Duration RETRY_PAUSE = Duration.ofMillis(500);

    private final Attempts attempts;
    private final Documents documents;
    private final JobMetrics metrics;
    private final JobWatch watch;
    private final Map<Claim, RunningJob> running = new ConcurrentHashMap<>();
    private volatile boolean recalling;

    JobRunner(Attempts attempts, Documents documents, JobMetrics metrics, JobWatch watch) {
        this.watch = watch;
        this.attempts = attempts;
        this.documents = documents;
        this.metrics = metrics;
    }

    /** What is to become of the queue entry. */
    enum Entry {
        /** It went with the result. */
        GONE,
        SPENT,
        /** The job went back to the queue. */
        NEEDED
    }

    Entry run(Claim claim) {
        MDC.put("jobId", claim.jobId().toString());
        try {
            Optional<Attempts.Started> started = patiently(() -> attempts.start(claim));
            if (started.isEmpty()) {
                return Entry.SPENT;
            }
            LOG.info("Job started, attempt {}", started.get().job().attempts());
            Optional<Job> left = attempt(claim, started.get());
            if (left.isEmpty()) {
                LOG.info("Job was deleted or given to another worker; this attempt is dropped");
                return Entry.SPENT;
            }
            Job job = left.get();
            return job.outcome() != null ? Entry.GONE : job.state().ended() ? Entry.SPENT : Entry.NEEDED;
        } finally {
            running.remove(claim);
            MDC.remove("jobId");
        }
    }

    private Optional<Job> attempt(Claim claim, Attempts.Started started) {
        var job = new RunningJob();
        running.put(claim, job);
        if (recalling) {
            job.recall();
        }
        try {
            Request request = started.request() != null
                    ? started.request().get()
                    : patiently(() -> documents.request(claim.jobId()));
            long start = System.nanoTime();
            StudyResult result = Study.run(request, job);
            Duration time = Duration.ofNanos(System.nanoTime() - start);
            // While the job still counts as running, its heartbeat goes on and a cancellation reaches it.
            SweepRow summary = started.job().sweepId() != null ? SweepRow.of(request, result, job::cancelled) : null;
            running.remove(claim);
            if (job.recalled() && result.stopReason() != StopReason.PROVEN && !cancelRequested(claim, job)) {
                LOG.info("Job goes back to the queue, because this instance is stopping");
                return attempts.handBack(claim);
            }

            return watch.ending(claim.jobId(), () -> {
                Optional<Job> finished = patiently(() -> attempts.finish(claim, result, summary));
                finished.ifPresent(stored -> metrics.solved(result, time));
                return finished;
            });
        } catch (Refusal deleted) {
            return Optional.empty();
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError | AssertionError | LinkageError failure) {
            if (Outages.caused(failure)) {
                throw failure;
            }
            LOG.error("Job failed", failure);
            return patiently(() -> attempts.fail(claim, describe(failure)));
        }
    }

    private boolean cancelRequested(Claim claim, RunningJob job) {
        return attempts.report(claim, job.progress())
                .filter(Job::cancelRequested)
                .isPresent();
    }

    /** Stores each job's progress, and stops those that are cancelled, deleted or given to another worker. */
    void keepInTouch() {
        running.forEach((claim, job) -> {
            if (job.isYoung()) {
                return;
            }
            try {
                if (attempts.report(claim, job.progress())
                        .map(Job::cancelRequested)
                        .orElse(true)) {
                    job.stop();
                }
            } catch (RuntimeException failure) {
                LOG.warn("Could not store the progress of job {}: {}", claim.jobId(), failure.toString());
            }
        });
    }

    void recallAll() {
        recalling = true;
        running.values().forEach(RunningJob::recall);
    }

    /** Outlasts a database outage, so that a finished solve is not thrown away. */
    private <T> T patiently(Supplier<T> step) {
        while (true) {
            try {
                return step.get();
            } catch (RuntimeException failure) {
                if (recalling || !Outages.caused(failure)) {
                    throw failure;
                }
                LOG.warn("Waiting for the database: {}", failure.toString());
                LockSupport.parkNanos(RETRY_PAUSE.toNanos());
            }
        }
    }

    private static String describe(Throwable failure) {
        if (failure instanceof EngineFailure) {
            return String.valueOf(failure.getMessage());
        }
        return failure instanceof OutOfMemoryError
                ? "The worker ran out of memory. Give it a larger heap or fewer threads, or make the case smaller."
                : "The solve broke down, which is a fault in Windlass and not in the request: " + failure;
    }
}
