package dev.windlass.bench.peers;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** Runs peers that use one core each at the same time. */
final class Threads {
    private Threads() {}

    static <T, R> List<R> each(List<T> inputs, Function<T, R> work) {
        List<CompletableFuture<R>> running = inputs.stream()
                .map(input -> CompletableFuture.supplyAsync(() -> work.apply(input), task -> new Thread(task).start()))
                .toList();
        return running.stream().map(CompletableFuture::join).toList();
    }
}
