package dev.windlass.job;

import com.github.kagkarlsson.scheduler.task.Execution;
import java.util.UUID;

/**
 * A worker's hold on a job.
 *
 * @param fence the queue entry's version, which rises whenever the entry is picked or put back
 */
record Claim(UUID jobId, long fence) {
    static Claim of(Execution entry) {
        return new Claim(UUID.fromString(entry.getId()), entry.version);
    }
}
