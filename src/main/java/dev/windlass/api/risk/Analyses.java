package dev.windlass.api.risk;

import dev.windlass.job.HeapBudget;
import dev.windlass.job.Refusal;
import dev.windlass.model.DispatchCase;
import dev.windlass.model.Figures;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** Runs calculations inside HTTP requests: only a few at a time, within the heap's budget, and each for a limited time. */
@Component
class Analyses {
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    /** A period's table and its share of a report, up to the most that tables and reports are allowed. */
    private static final long HEAP_PER_PERIOD = 32 << 10;

    private static final long MOST_HEAP = 80 << 20;

    private final Semaphore turns =
            new Semaphore(Math.max(2, Runtime.getRuntime().availableProcessors()), true);
    private final HeapBudget heap;
    private final Duration timeLimit;

    Analyses(HeapBudget heap, @Value("${windlass.analysis.time-limit:30s}") Duration timeLimit) {
        this.heap = heap;
        this.timeLimit = timeLimit;
    }

    /** @param advice how to ask for less, should the time run out */
    <T> T run(DispatchCase dispatchCase, String advice, Function<BooleanSupplier, T> analysis) {
        heap.charge(Math.min(MOST_HEAP, HEAP_PER_PERIOD * dispatchCase.periods()));
        awaitTurn();
        long start = System.nanoTime();
        try {
            return analysis.apply(() -> System.nanoTime() - start >= timeLimit.toNanos());
        } catch (CancellationException outOfTime) {
            throw new Refusal(
                    Refusal.Kind.UNPROCESSABLE,
                    "This takes longer than the " + Figures.plain(timeLimit.toMillis() / 1e3)
                            + " s allowed (windlass.analysis.time-limit). " + outOfTime.getMessage() + " " + advice);
        } finally {
            turns.release();
        }
    }

    private void awaitTurn() {
        try {
            if (turns.tryAcquire(PATIENCE.toMillis(), TimeUnit.MILLISECONDS)) {
                return;
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        throw new Refusal(
                Refusal.Kind.BUSY, "The service is busy with other risk reports and audits. Try again shortly.");
    }
}
