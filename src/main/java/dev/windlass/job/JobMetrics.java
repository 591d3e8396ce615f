package dev.windlass.job;

import dev.windlass.study.StudyResult;
import io.micrometer.core.instrument.DistributionSummary;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** The queue's gauges, which every instance reads from the database, and this instance's own counts. */
@Component
class JobMetrics {
    private static final Logger LOG = LoggerFactory.getLogger(JobMetrics.class);

    private final MeterRegistry registry;
    private final JdbcClient jdbc;
    private final DistributionSummary gaps;
    private volatile long silentUntilMillis;

    JobMetrics(MeterRegistry registry, JdbcClient jdbc) {
        this.registry = registry;
        this.jdbc = jdbc;
        gauge("windlass.queue.depth", "Jobs that wait for a worker", "select count(*) from job where state = 'queued'");
        gauge(
                "windlass.queue.age.seconds",
                "How long the oldest queued job has waited",
                "select coalesce(extract(epoch from now() - min(created_at)), 0) from job where state = 'queued'");
        gauge("windlass.jobs.running", "Jobs that a worker has", "select count(*) from job where state = 'running'");
        gaps = DistributionSummary.builder("windlass.solve.gap")
                .description("The largest gap of each result")
                .serviceLevelObjectives(1e-6, 1e-5, 1e-4, 1e-3, 1e-2, 1e-1)
                .register(registry);
    }

    /** Applies a move, and counts and logs the job's end once that is committed. */
    Job move(JobEntity entity, Consumer<JobEntity> move) {
        boolean endedBefore = entity.toJob().state().ended();
        move.accept(entity);
        Job job = entity.toJob();
        if (!endedBefore && job.state().ended()) {
            TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
                @Override
                public void afterCommit() {
                    ended(job);
                }
            });
        }
        return job;
    }

    void solved(StudyResult result, Duration time) {
        Timer.builder("windlass.solve.time")
                .description("From a worker's start of a study to its result")
                .tag("algorithm", result.algorithm().wireName())
                .maximumExpectedValue(Duration.ofHours(1))
                .register(registry)
                .record(time);
    }

    void ended(Job job) {
        String outcome = job.outcome() == null ? "none" : job.outcome().wireName();
        registry.counter("windlass.jobs.ended", "state", job.state().wireName(), "outcome", outcome)
                .increment();
        if (job.gap() != null) {
            gaps.record(job.gap());
        }
        LOG.atInfo()
                .addKeyValue("state", job.state().wireName())
                .addKeyValue("outcome", outcome)
                .log("Job {} {}, outcome {}", job.id(), job.state().wireName(), outcome);
    }

    private void gauge(String name, String description, String sql) {
        Gauge.builder(name, () -> read(sql)).description(description).register(registry);
    }

    /** While the database is away, a scrape waits for it once and not for every gauge. */
    private double read(String sql) {
        if (System.currentTimeMillis() < silentUntilMillis) {
            return Double.NaN;
        }
        try {
            return jdbc.sql(sql).query(Double.class).single();
        } catch (DataAccessException away) {
            silentUntilMillis = System.currentTimeMillis() + 1000;
            return Double.NaN;
        }
    }
}
