package dev.windlass.job;

import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import jakarta.persistence.EntityManager;
import java.util.List;
import javax.sql.DataSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.stereotype.Component;

/** The way into the queue. Every method joins the caller's transaction. */
@Component
class JobQueue {
    static final String TASK = "solve";

    /** Further from the limit than this, the submissions in flight cannot pass it, and need not take turns. */
    private static final int CONTENDED_ROOM = 250;

    private static final int QUEUE_LOCKS = 1;
    private static final int KEY_LOCKS = 2;

    private final EntityManager entities;
    private final Documents documents;
    private final JdbcClient jdbc;
    private final SchedulerClient scheduler;
    private final int limit;

    JobQueue(EntityManager entities, Documents documents, DataSource dataSource, ServiceLimits limits) {
        this.entities = entities;
        this.documents = documents;
        jdbc = JdbcClient.create(dataSource);
        scheduler = SchedulerClient.Builder.create(new TransactionAwareDataSourceProxy(dataSource))
                .enablePriority()
                .build();
        limit = limits.queuedJobs();
    }

    Job add(JobEntity entity, byte[] request, int format) {
        entities.persist(entity);
        entities.flush();
        Job job = entity.toJob();
        documents.storeRequest(job.id(), request, format);
        TaskInstance<Void> entry = new TaskInstance.Builder<Void>(TASK, job.id().toString())
                .priority(job.priority())
                .build();
        scheduler.scheduleBatch(List.of(entry), job.createdAt());
        return job;
    }

    void requireRoom(Caller caller, int jobs) {
        if (jobs > limit) {
            throw new Refusal(
                    Refusal.Kind.UNPROCESSABLE,
                    "This needs %d places in the queue, and a caller has %d (windlass.limits.queued-jobs)."
                            .formatted(jobs, limit));
        }
        if (jobs == 1 && queued(caller) + CONTENDED_ROOM < limit) {
            return;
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
