package dev.windlass.solver.internal.linear;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;

/**
 * @param memoryMb the resident memory that all the engine's processes may hold together
 * @param directory where native libraries are unpacked for a moment, so it must allow execution
 */
public record EngineSettings(long memoryMb, Path directory) {
    /** Enough for one process with a small model. */
    private static final long LEAST_MEMORY_MB = 128;

    /** What the service takes beside its heap: classes, compiled code, stacks and the collector's tables. */
    private static final long SERVICE_OVERHEAD_MB = 400;

    public EngineSettings {
        if (memoryMb < LEAST_MEMORY_MB) {
            throw new IllegalArgumentException(
                    "WINDLASS_ENGINE_MEMORY_MB is %d. Give it at least %d, or leave it unset."
                            .formatted(memoryMb, LEAST_MEMORY_MB));
        }
    }

    public static EngineSettings defaults() {
        // In a container, the JVM reports the container's limit as the total.
        long totalBytes = ((OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean()).getTotalMemorySize();
        return new EngineSettings(
                spareMb(totalBytes >> 20, Runtime.getRuntime().maxMemory() >> 20),
                Path.of(System.getProperty("java.io.tmpdir")));
    }

    /** What the service leaves, but no more than half, since a machine has other tenants. */
    static long spareMb(long totalMb, long heapMb) {
        return Math.max(LEAST_MEMORY_MB, Math.min(totalMb / 2, totalMb - heapMb - SERVICE_OVERHEAD_MB));
    }

    /** Makes these the settings of {@link LinearSolver#highs()}. */
    public void apply() {
        EnginePool.SHARED.configure(this);
    }
}
