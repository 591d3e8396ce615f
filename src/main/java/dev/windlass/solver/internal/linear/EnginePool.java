package dev.windlass.solver.internal.linear;

import dev.windlass.model.internal.EngineFailure;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Lends each caller a process of its own, keeps it warm for the next, and holds them all within the memory cap. */
final class EnginePool implements AutoCloseable {
    static final EnginePool SHARED = new EnginePool(EngineSettings.defaults(), Duration.ofMinutes(1));

    /** A process that a large model has left above this is not the one to keep for ever. */
    private static final long LEAN_MB = 200;

    private record Idle(EngineProcess engine, long sinceNanos) {}

    private final Duration idleLife;

    /** The last to be used comes first. */
    private final Deque<Idle> idle = new ArrayDeque<>();

    private final Set<EngineProcess> busy = new HashSet<>();
    private EngineSettings settings;
    private long lastLookNanos = System.nanoTime();
    private boolean sweepDue;

    EnginePool(EngineSettings settings, Duration idleLife) {
        this.settings = settings;
        this.idleLife = idleLife;
    }

    synchronized void configure(EngineSettings changed) {
        if (!changed.equals(settings)) {
            settings = changed;
            close();
        }
    }

    void call(EngineProcess.Request request, Consumer<EngineProcess.Report> listener, BooleanSupplier stopped) {
        // Whoever waits for an engine watches the memory, so an idle service has no thread that polls.
        BooleanSupplier watchful = () -> {
            enforceMemoryCap();
            return stopped.getAsBoolean();
        };
        for (boolean first = true; ; first = false) {
            EngineProcess engine = take();
            boolean returned = false;
            try {
                engine.call(request, listener, watchful);
                returned = true;
                return;
            } catch (EngineFailure failure) {
                // A process that was dead before it had the request says nothing about this job.
                if (!first || !engine.diedUnasked()) {
                    throw failure;
                }
            } finally {
                giveBack(engine, returned);
            }
        }
    }

    /** Ends the idle processes. */
    @Override
    public synchronized void close() {
        while (!idle.isEmpty()) {
            idle.pop().engine().close();
        }
    }

    private synchronized EngineProcess take() {
        while (!idle.isEmpty() && !idle.getFirst().engine().isAlive()) {
            idle.pop().engine().close();
        }
        EngineProcess engine =
                idle.isEmpty() ? new EngineProcess(settings) : idle.pop().engine();
        busy.add(engine);
        return engine;
    }

    private synchronized void giveBack(EngineProcess engine, boolean returned) {
        busy.remove(engine);
        if (returned && engine.isAlive()) {
            idle.push(new Idle(engine, System.nanoTime()));
            scheduleSweep();
        } else {
            engine.close();
        }
    }

    private void scheduleSweep() {
        if (!sweepDue) {
            sweepDue = true;
            CompletableFuture.delayedExecutor(idleLife.toMillis(), TimeUnit.MILLISECONDS, Runnable::run)
                    .execute(this::sweep);
        }
    }

    private synchronized void sweep() {
        sweepDue = false;
        while (!idle.isEmpty()) {
            Idle oldest = idle.getLast();
            if (idle.size() == 1 && oldest.engine().heldMb() <= LEAN_MB) {
                return;
            }
            if (System.nanoTime() - oldest.sinceNanos() < idleLife.toNanos()) {
                scheduleSweep();
                return;
            }
            idle.removeLast().engine().close();
        }
    }

    /** Over the cap, the idle processes go first, and then the largest that is at work. */
    private synchronized void enforceMemoryCap() {
        if (System.nanoTime() - lastLookNanos < ProcessMemory.LOOK_INTERVAL.toNanos()) {
            return;
        }
        lastLookNanos = System.nanoTime();
        EngineProcess largest = null;
        long largestMb = 0;
        long busyMb = 0;
        for (EngineProcess engine : busy) {
            long heldMb = engine.heldMb();
            busyMb += heldMb;
            if (heldMb > largestMb) {
                largest = engine;
                largestMb = heldMb;
            }
        }
        if (busyMb + idle.stream().mapToLong(each -> each.engine().heldMb()).sum() > settings.memoryMb()) {
            close();
        }
        if (largest != null && busyMb > settings.memoryMb()) {
            largest.abort(EngineFailures.outOfMemory(settings, busyMb - largestMb));
        }
    }
}
