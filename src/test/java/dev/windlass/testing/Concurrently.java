package dev.windlass.testing;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Makes many calls at once. */
public final class Concurrently {
    private Concurrently() {}

    public static <T> List<T> times(int count, Supplier<T> call) {
        ExecutorService threads = Executors.newFixedThreadPool(count);
        try {
            List<CompletableFuture<T>> calls = Stream.generate(() -> CompletableFuture.supplyAsync(call, threads))
                    .limit(count)
                    .toList();
            return calls.stream().map(CompletableFuture::join).toList();
        } finally {
            threads.shutdownNow();
        }
    }
}
