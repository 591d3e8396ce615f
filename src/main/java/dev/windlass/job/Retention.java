package dev.windlass.job;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Deletes jobs and sweeps that ended longer ago than {@code windlass.retention}. Without it, nothing is deleted. */
@Component
class Retention {
    private static final Logger LOG = LoggerFactory.getLogger(Retention.class);

    // Small batches keep transactions short; skipping locked rows lets every instance help.
    private static final String JOBS = """
            delete from job where id in (
                select id from job where id < :before and finished_at < :cutoff and sweep_id is null
                order by id limit 100 for update skip locked)""";
    private static final String SWEEPS = """
            delete from sweep where id in (
                select id from sweep where id < :before and not exists (
                    select from job where sweep_id = sweep.id and (finished_at is null or finished_at >= :cutoff))
                order by id limit 10 for update skip locked)""";

    /** A bare number counts days: read as milliseconds, the usual default, it would erase everything. */
    @ConfigurationProperties("windlass")
    record Setting(
            @org.springframework.boot.convert.DurationUnit(ChronoUnit.DAYS) @Nullable
            Duration retention) {
        Setting {
            if (retention != null && retention.compareTo(Duration.ZERO) <= 0) {
                throw new IllegalArgumentException(
                        "windlass.retention must be positive, such as 90d. Leave it unset to keep jobs for ever.");
            }
        }
    }

    private final JdbcClient jdbc;
    private final @Nullable Duration period;

    Retention(JdbcClient jdbc, Setting setting) {
        this.jdbc = jdbc;
        period = setting.retention();
    }

    @Scheduled(initialDelay = 5, fixedDelay = 60, timeUnit = TimeUnit.SECONDS)
    void deleteExpired() {
        if (period != null) {
            deleteEndedBefore(Instant.now().minus(period));
        }
    }

    void deleteEndedBefore(Instant cutoff) {
        int jobs = deleteAll(JOBS, cutoff);
        int sweeps = deleteAll(SWEEPS, cutoff);
        if (jobs + sweeps > 0) {
            LOG.info("Deleted {} jobs and {} sweeps that ended before {}", jobs, sweeps, cutoff);
        }
    }

    private int deleteAll(String sql, Instant cutoff) {
        int total = 0;
        int deleted;
        do {
            deleted = jdbc.sql(sql)
                    .param("before", Ids.firstAt(cutoff))
                    .param("cutoff", cutoff.atOffset(ZoneOffset.UTC))
                    .update();
            total += deleted;
        } while (deleted > 0);
        return total;
    }
}
