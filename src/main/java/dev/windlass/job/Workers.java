package dev.windlass.job;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.Execution;
import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.ExecutionOperations;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Duration;
import java.time.Instant;
import javax.sql.DataSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;
import org.springframework.core.env.Environment;
import org.springframework.scheduling.concurrent.ThreadPoolTaskScheduler;
import org.springframework.stereotype.Component;

/** This instance's workers: takes entries from the queue, revives those of dead workers, and shuts down in order. */
@Component
class Workers implements SmartLifecycle {
    private static final Logger LOG = LoggerFactory.getLogger(Workers.class);
    private static final int MISSED_HEARTBEATS = 4;
    private static final long TOUCH_MILLIS = 200;

    /** A safety net: notifications wake the queue at once. */
    private static final Duration POLL = Duration.ofSeconds(1);

    /** After the grace period, for solvers to stop and hand their jobs back. */
    private static final Duration RECALL = Duration.ofSeconds(5);

    private final JobRunner runner;
    private final Attempts attempts;
    private final WorkerSettings settings;
    private final boolean enabled;
    private final Scheduler scheduler;
    private final ThreadPoolTaskScheduler timer = new ThreadPoolTaskScheduler();
    private volatile boolean running;
    private volatile Instant patientUntil = Instant.MIN;

    Workers(
            JobRunner runner,
            Attempts attempts,
            WorkerSettings settings,
            DataSource dataSource,
            Environment environment) {
        this.runner = runner;
        this.attempts = attempts;
        this.settings = settings;
        enabled = Role.of(environment) != Role.API;
        Task<Void> task = Tasks.custom(JobQueue.TASK, Void.class)
                .onDeadExecution((dead, entry) -> revive(dead, entry))
                .onFailure((failed, entry) ->
                        entry.reschedule(failed, Instant.now().plus(POLL)))
                .execute((instance, context) -> execute(context.getExecution()));
        scheduler = Scheduler.create(dataSource, task)
                .threads(settings.threadCount())
                .enablePriority()
                // An entry fetched ahead of a free thread would pass a more urgent one that arrives later.
                .pollUsingLockAndFetch(0.99, 1)
                .pollingInterval(POLL)
                .heartbeatInterval(settings.heartbeat())
                .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                .shutdownMaxWait(settings.grace().plus(RECALL))
                .build();
    }

    private CompletionHandler<Void> execute(Execution execution) {
        JobRunner.Entry fate = runner.run(Claim.of(execution));
        return (complete, entry) -> {
            try {
                if (fate == JobRunner.Entry.SPENT) {
                    entry.remove();
                } else if (fate == JobRunner.Entry.NEEDED) {
                    entry.reschedule(complete, execution.executionTime);
                }
            } catch (com.github.kagkarlsson.scheduler.exceptions.ExecutionException taken) {
                LOG.debug("The queue entry of job {} has passed to another worker", execution.getId(), taken);
            }
        };
    }

    /** The job keeps its place in the queue. */
    private void revive(ExecutionComplete dead, ExecutionOperations<Void> entry) {
        if (Instant.now().isBefore(patientUntil)) {
            return;
        }
        Claim claim = Claim.of(dead.getExecution());
        LOG.warn("Worker {} has fallen silent with job {}", dead.getExecution().pickedBy, claim.jobId());
        entry.reschedule(dead, dead.getExecution().executionTime);
        attempts.giveUp(claim);
    }

    /** Nobody could send heartbeats meanwhile, so silence proves nothing until all have had time to reconnect. */
    void databaseWasAway() {
        patientUntil = Instant.now().plus(settings.heartbeat().multipliedBy(MISSED_HEARTBEATS));
    }

    void wake() {
        if (running) {
            scheduler.triggerCheckForDueExecutions();
        }
    }

    @Override
    public void start() {
        timer.setThreadNamePrefix("job-progress-");
        timer.setPoolSize(2);
        timer.initialize();
        var unused = timer.scheduleWithFixedDelay(runner::keepInTouch, Duration.ofMillis(TOUCH_MILLIS));
        scheduler.start();
        running = true;
    }

    @Override
    public void stop() {
        running = false;
        var unused = timer.schedule(runner::recallAll, Instant.now().plus(settings.grace()));
        scheduler.stop();
        timer.shutdown();
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    @Override
    public boolean isAutoStartup() {
        return enabled;
    }

    /** The grace period runs while the web server drains, not after it. */
    @Override
    public int getPhase() {
        return org.springframework.boot.web.server.context.WebServerApplicationContext.GRACEFUL_SHUTDOWN_PHASE;
    }
}
