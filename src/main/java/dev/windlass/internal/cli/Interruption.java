package dev.windlass.internal.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** The end of the process. After Ctrl-C or SIGTERM the solve stops and reports its best; no engine outlives it. */
final class Interruption {
    /** For a stopped solve to write its result, which can be large. */
    private static final long PATIENCE_SECONDS = 120;

    /** Until a solve has asked, nothing is worth waiting for: the command may be waiting for its input. */
    private volatile boolean heeded;

    private volatile boolean happened;

    /** @param command completes when the command has written all that it has */
    Interruption(CompletableFuture<?> command) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            happened = true;
            if (heeded) {
                command.thenRun(() -> {})
                        .completeOnTimeout(null, PATIENCE_SECONDS, TimeUnit.SECONDS)
                        .join();
            }
            ProcessHandle.current().children().forEach(Interruption::end);
        }));
    }

    boolean happened() {
        if (!heeded) {
            heeded = true;
        }
        return happened;
    }

    /** It would end by itself, but only after a script that waits for us has gone on. */
    private static void end(ProcessHandle engine) {
        engine.destroyForcibly();
        engine.onExit()
                .completeOnTimeout(engine, PATIENCE_SECONDS, TimeUnit.SECONDS)
                .join();
    }
}
