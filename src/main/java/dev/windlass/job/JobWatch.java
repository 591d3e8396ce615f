package dev.windlass.job;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;
import org.springframework.scheduling.concurrent.ThreadPoolTaskScheduler;
import org.springframework.stereotype.Component;

/**
 * Tells waiting clients when their jobs change, on one thread and without a connection each. A notification makes it
 * look at once; four times a second it looks anyway, which finds progress and whatever a lost notification announced.
 */
@Component
public class JobWatch implements SmartLifecycle {
    private static final Logger LOG = LoggerFactory.getLogger(JobWatch.class);
    private static final Duration SWEEP = Duration.ofMillis(250);
    private static final int BATCH = 500;
    private static final int REMEMBERED = 1000;

    /** Called on the watch's thread or a worker's, so it must not block. */
    public interface Watcher {
        /** May repeat a state that was already seen, even after a later one. */
        void saw(Job job);

        /** The job is deleted, or this instance is stopping. */
        void dismissed();
    }

    private final JobRows rows;
    private final Map<UUID, List<Watcher>> watchers = new ConcurrentHashMap<>();
    private final Set<UUID> announced = Collections.synchronizedSet(new LinkedHashSet<>());
    private final Set<UUID> due = ConcurrentHashMap.newKeySet();
    private final ThreadPoolTaskScheduler thread = new ThreadPoolTaskScheduler();
    private volatile boolean running;

    JobWatch(JobRows rows) {
        this.rows = rows;
        thread.setThreadNamePrefix("job-watch-");
        thread.setRejectedExecutionHandler(new ThreadPoolExecutor.DiscardPolicy());
        thread.initialize();
    }

    /** Watches a job that the caller has been shown to own, until the returned action is run. The caller has just read it. */
    public Runnable watch(UUID id, Watcher watcher) {
        watchers.merge(
                id,
                List.of(watcher),
                (old, one) -> Stream.concat(old.stream(), one.stream()).toList());
        if (!running) {
            watcher.dismissed();
        } else if (announced.contains(id)) {
            changed(id);
        }
        return () -> watchers.computeIfPresent(id, (key, old) -> {
            List<Watcher> rest =
                    old.stream().filter(other -> !other.equals(watcher)).toList();
            return rest.isEmpty() ? null : rest;
        });
    }

    /** The database says that this job has ended. */
    void announce(UUID id) {
        if (remember(id)) {
            changed(id);
        }
    }

    /** Runs a step that ends a job here, and tells its watchers itself, which spares them a look at the database. */
    Optional<Job> ending(UUID id, Supplier<Optional<Job>> step) {
        remember(id);
        Optional<Job> ended = step.get();
        ended.ifPresent(job -> watchers.getOrDefault(id, List.of()).forEach(watcher -> watcher.saw(job)));
        return ended;
    }

    /** The news may overtake a client that is about to watch. Returns whether it is new. */
    private boolean remember(UUID id) {
        synchronized (announced) {
            if (announced.size() >= REMEMBERED) {
                announced.remove(announced.iterator().next());
            }
            return announced.add(id);
        }
    }

    private void changed(UUID id) {
        if (watchers.containsKey(id) && due.add(id)) {
            thread.execute(() -> look(due));
        }
    }

    private void look(Set<UUID> jobs) {
        List<UUID> ids = List.copyOf(jobs);
        ids.forEach(due::remove);
        try {
            for (int from = 0; from < ids.size(); from += BATCH) {
                tell(ids.subList(from, Math.min(ids.size(), from + BATCH)));
            }
        } catch (RuntimeException failure) {
            LOG.warn("Could not read the watched jobs: {}", failure.toString());
        }
    }

    private void tell(List<UUID> ids) {
        Map<UUID, Job> found = rows.readAll(ids).stream().collect(Collectors.toMap(Job::id, job -> job));
        for (UUID id : ids) {
            Job job = found.get(id);
            watchers.getOrDefault(id, List.of())
                    .forEach(job == null ? Watcher::dismissed : watcher -> watcher.saw(job));
        }
    }

    @Override
    public void start() {
        var unused = thread.scheduleWithFixedDelay(() -> look(watchers.keySet()), SWEEP);
        running = true;
    }

    /** Runs before the web server drains, which would otherwise wait for every open wait and stream. */
    @Override
    public void stop() {
        running = false;
        watchers.values().forEach(each -> each.forEach(Watcher::dismissed));
        thread.shutdown();
    }

    @Override
    public boolean isRunning() {
        return running;
    }
}
