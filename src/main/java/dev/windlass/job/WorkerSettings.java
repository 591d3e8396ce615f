package dev.windlass.job;

import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * @param threads how many jobs run at once; 0 takes one for each core, as far as the heap allows
 * @param grace how long running jobs may go on after a request to shut down
 * @param heartbeat a worker that misses four is taken for dead
 */
@ConfigurationProperties("windlass.worker")
record WorkerSettings(
        @DefaultValue("0") int threads,
        @DefaultValue("10s") Duration grace,
        @DefaultValue("3s") Duration heartbeat) {
    /** Room for the largest job that the default limits admit, and a share of the API's needs. */
    private static final long HEAP_PER_THREAD = DataSize.ofMegabytes(450).toBytes();

    int threadCount() {
        Runtime runtime = Runtime.getRuntime();
        return threads > 0
                ? threads
                : (int) Math.max(1, Math.min(runtime.availableProcessors(), runtime.maxMemory() / HEAP_PER_THREAD));
    }
}
