package dev.windlass.job;

import static dev.windlass.job.JobRows.text;

import dev.windlass.model.Request;
import dev.windlass.model.json.Json;
import java.sql.Types;
import java.time.Instant;
import java.util.Optional;
import org.springframework.jdbc.core.SqlParameterValue;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The way into the queue. Every method joins the caller's transaction, if there is one. */
@Component
class JobQueue {
    static final String TASK = "solve";

    /** Further from the limit than this, the submissions in flight cannot pass it, and need not take turns. */
    private static final int CONTENDED_ROOM = 250;

    private static final int QUEUE_LOCKS = 1;
    private static final int KEY_LOCKS = 2;

    /** The job, its request and db-scheduler's entry for it, or none of them. */
    private static final String ADD = """
            with added as (
                insert into job (id, created_at, caller, idempotency_key, priority, name, labels, sweep_id, sweep_row,
                                 objective, algorithm, shortfall_probability, unit_count, period_count,
                                 state, attempts, fence, cancel_requested, progress)
                select ?, ?, ?, ?, ?, ?, ?::jsonb, ?::uuid, ?, ?, ?, ?, ?, ?, 'queued', 0, 0, false, 0
                where ? or (select count(*) from job where caller = ? and state = 'queued') < ?
                on conflict (caller, idempotency_key) where idempotency_key is not null do nothing
                returning *),
            request as (
                insert into job_request (job_id, format_version, document_bytes, document)
                select id, ?, ?, convert_from(?, 'UTF8')::json from added),
            entry as (
                insert into scheduled_tasks (task_name, task_instance, execution_time, picked, version, priority)
                select '%s', id::text, created_at, false, 1, priority from added)
            select * from added""".formatted(TASK);

    private final JdbcClient jdbc;
    private final int limit;

    JobQueue(JdbcClient jdbc, ServiceLimits limits) {
        this.jdbc = jdbc;
        limit = limits.queuedJobs();
    }

    /** Empty if its key is taken, or if its caller is so near the limit that submissions must take turns. */
    Optional<Job> addIfUncontended(NewJob job) {
        return add(job, false);
    }

    /** After {@link #requireRoom}. Empty if its key is taken. */
    Optional<Job> add(NewJob job) {
        return add(job, true);
    }

    private Optional<Job> add(NewJob job, boolean hasRoom) {
        Request request = job.request;
        NewJob.Row row = job.row;
        String caller = job.submission.caller().name();
        Instant now = Ids.now();
        return jdbc.sql(ADD)
                .params(Ids.at(now), JobRows.time(now), caller, text(job.idempotencyKey()), job.submission.priority())
                .param(text(JobEntity.storable(request.name())))
                .param(text(request.labels() == null ? null : Json.MAPPER.writeValueAsString(request.labels())))
                .param(text(row == null ? null : row.sweep().toString()))
                .param(new SqlParameterValue(Types.INTEGER, row == null ? null : row.index()))
                .params(
                        request.study().objective().wireName(),
                        request.solver().algorithm().wireName())
                .param(JobRows.number(request.study().shortfallProbability()))
                .params(
                        request.dispatchCase().units().size(),
                        request.dispatchCase().periods())
                .params(hasRoom, caller, limit - CONTENDED_ROOM)
                .params(Documents.formatOf(request), job.document.length, job.document)
                .query(JobRows::toJob)
                .optional();
    }

    void requireRoom(Caller caller, int jobs) {
        if (jobs > limit) {
            throw new Refusal(
                    Refusal.Kind.UNPROCESSABLE,
                    "This needs %d places in the queue, and a caller has %d (windlass.limits.queued-jobs)."
                            .formatted(jobs, limit));
        }
        lock(QUEUE_LOCKS, caller.name());
        long queued = queued(caller);
        if (queued + jobs > limit) {
            throw new Refusal(
                    Refusal.Kind.QUEUE_FULL,
                    "You have %d jobs queued, and %d more would pass the limit of %d (windlass.limits.queued-jobs). Wait for some to start, or cancel some."
                            .formatted(queued, jobs, limit));
        }
    }

    /** Makes simultaneous submissions under one idempotency key take turns, so that the later finds the earlier. */
    void lockKey(Caller caller, String key) {
        lock(KEY_LOCKS, caller.name() + '\n' + key);
    }

    private long queued(Caller caller) {
        return jdbc.sql("select count(*) from job where caller = ? and state = 'queued'")
                .param(caller.name())
                .query(Long.class)
                .single();
    }

    private void lock(int family, String name) {
        jdbc.sql("select pg_advisory_xact_lock(?, ?)")
                .params(family, name.hashCode())
                .query()
                .singleRow();
    }
}
