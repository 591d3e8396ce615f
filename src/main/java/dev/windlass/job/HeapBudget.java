package dev.windlass.job;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.springframework.stereotype.Component;

/**
 * Shares a quarter of the heap among the HTTP requests that handle large documents, so that many at once queue up
 * instead of exhausting it. A request is charged on its thread, and settles when it leaves that thread.
 */
@Component
public final class HeapBudget {
    /** Heap for each byte of a document that is parsed and worked on. */
    public static final int PARSED = 8;

    /** Heap for each byte of a document that is only passed on. */
    static final int COPIED = 3;

    private static final int FREE_KB = 512;
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final ThreadLocal<Tab> TAB = new ThreadLocal<>();

    private final int capacityKb =
            (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 4 / 1024);
    private final Semaphore kilobytes = new Semaphore(capacityKb, true);

    /** What one request holds. */
    public final class Tab implements AutoCloseable {
        private long neededKb;
        private int heldKb;

        private void add(long bytes) {
            neededKb += bytes / 1024;
            int wantedKb = (int) Math.min(neededKb, capacityKb);
            if (neededKb <= FREE_KB || wantedKb <= heldKb) {
                return;
            }
            if (heldKb == 0 || !kilobytes.tryAcquire(wantedKb - heldKb)) {
                // Waiting with a part in hand could deadlock with another request that does the same.
                kilobytes.release(heldKb);
                heldKb = 0;
                acquire(wantedKb);
            }
            heldKb = wantedKb;
        }

        @Override
        public void close() {
            kilobytes.release(heldKb);
            TAB.remove();
        }
    }

    public Tab open() {
        Tab tab = new Tab();
        TAB.set(tab);
        return tab;
    }

    /** Waits until the current request may use this much more heap. Outside a request it does nothing. */
    public void charge(long bytes) {
        Tab tab = TAB.get();
        if (tab != null) {
            tab.add(bytes);
        }
    }

    private void acquire(int wantedKb) {
        try {
            if (kilobytes.tryAcquire(wantedKb, PATIENCE.toMillis(), TimeUnit.MILLISECONDS)) {
                return;
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        throw new Refusal(Refusal.Kind.BUSY, "The service is busy with other large requests. Try again shortly.");
    }
}
