package dev.windlass.solver.internal.linear;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Lends each caller a process of its own. */
final class EnginePool {
    private final Deque<EngineProcess> idle = new ArrayDeque<>();

    void call(EngineProcess.Request request, Consumer<EngineProcess.Report> listener, BooleanSupplier stopped) {
        EngineProcess engine = take();
        boolean ended = false;
        try {
            engine.call(request, listener, stopped);
            ended = true;
        } finally {
            if (ended && engine.isAlive()) {
                synchronized (this) {
                    idle.push(engine);
                }
            } else {
                engine.kill();
            }
        }
    }

    private synchronized EngineProcess take() {
        while (!idle.isEmpty()) {
            EngineProcess engine = idle.pop();
            if (engine.isAlive()) {
                return engine;
            }
            engine.kill();
        }
        try {
            return new EngineProcess(Path.of(System.getProperty("java.io.tmpdir")), 2048);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
