package dev.windlass.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.windlass.testing.Concurrently;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class HeapBudgetTest {
    private static final long EVERYTHING = Runtime.getRuntime().maxMemory();

    private final HeapBudget heap = new HeapBudget();

    @Test
    void aLargeRequestWaitsForAnotherButASmallOneDoesNot() throws InterruptedException {
        var served = new CountDownLatch(1);
        Thread large = new Thread(() -> {
            request(EVERYTHING);
            served.countDown();
        });
        try (var unused = heap.open()) {
            heap.charge(EVERYTHING);
            large.start();
            await().until(() -> large.getState() == Thread.State.TIMED_WAITING);

            CompletableFuture.runAsync(() -> request(1000)).join();
            assertThat(served.getCount()).isOne();
        }
        assertThat(served.await(1, TimeUnit.MINUTES)).isTrue();
    }

    @Test
    void requestsThatEachNeedMoreHalfWayDoNotDeadlock() {
        var halfWay = new Phaser(2);

        List<Boolean> served = Concurrently.times(2, () -> {
            try (var unused = heap.open()) {
                heap.charge(EVERYTHING / 10);
                halfWay.arriveAndAwaitAdvance();
                heap.charge(EVERYTHING);
                return true;
            }
        });

        assertThat(served).containsExactly(true, true);
    }

    private void request(long bytes) {
        try (var unused = heap.open()) {
            heap.charge(bytes);
        }
    }
}
