package dev.windlass.bench;

import dev.windlass.model.Request;
import dev.windlass.study.Study;
import dev.windlass.study.StudyListener;
import dev.windlass.study.StudyResult;
import java.lang.management.ManagementFactory;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Time and memory of a study, from request to result. */
final class Measure {
    private static final Map<Long, Long> CPU_MILLIS = new HashMap<>();

    private Measure() {}

    static StudyResult run(Request request) {
        return Study.run(request, StudyListener.NONE);
    }

    static double leastSeconds(Request request) {
        return DoubleStream.generate(() -> run(request).solveSeconds())
                .limit(3)
                .min()
                .orElseThrow();
    }

    /** The least of three runs, over all threads of this process and of the engine's. */
    static double leastCpuSeconds(Runnable work) {
        return DoubleStream.generate(() -> {
                    double before = cpuSeconds();
                    work.run();
                    return cpuSeconds() - before;
                })
                .limit(3)
                .min()
                .orElseThrow();
    }

    /** An engine that has ended keeps the time at which it was last seen. */
    private static double cpuSeconds() {
        ProcessHandle self = ProcessHandle.current();
        Stream.concat(Stream.of(self), self.descendants())
                .forEach(process -> process.info()
                        .totalCpuDuration()
                        .ifPresent(time -> CPU_MILLIS.merge(process.pid(), time.toMillis(), Math::max)));
        return CPU_MILLIS.values().stream().mapToLong(Long::longValue).sum() / 1e3;
    }

    /** The most that survives a full collection, sampled about twenty times in a run. */
    static double liveBytes(Request request) {
        AtomicLong polls = new AtomicLong();
        Study.run(request, () -> polls.incrementAndGet() < 0);
        long every = Math.max(1, polls.getAndSet(0) / 20);
        long before = collected();
        AtomicLong most = new AtomicLong();
        Study.run(
                request,
                () -> polls.incrementAndGet() % every == 0 && most.accumulateAndGet(collected(), Math::max) < 0);
        return (double) (most.get() - before);
    }

    private static long collected() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
