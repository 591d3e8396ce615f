package dev.windlass.solver.internal.linear;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One child process, serving one caller at a time. A thread of its own uses the pipes, so the caller never blocks on them. */
final class EngineProcess {
    /** How often a waiting caller looks whether it has been stopped. An answer wakes it at once. */
    private static final long POLL_MILLIS = 20;

    /** How long the engine has to stop by itself. Presolve and the root of a search do not listen. */
    private static final long GRACE_NANOS = TimeUnit.MILLISECONDS.toNanos(300);

    private static final long EXIT_WAIT_MILLIS = 500;
    private static final int KEPT_ERROR_BYTES = 2000;

    interface Request {
        void writeTo(Wire wire) throws IOException;
    }

    /** One of the protocol's reports, with the part that its kind has. */
    record Report(int kind, @Nullable LinearSolution solution, double number) {}

    private static final Report LOST = new Report(0, null, Double.NaN);

    private final Path directory;
    private final Process process;
    private final Wire wire;
    private final ExecutorService pipes = Executors.newSingleThreadExecutor(task -> daemon(task, "engine-pipes"));
    private final BlockingQueue<Report> reports = new LinkedBlockingQueue<>();
    private final Thread errorReader = daemon(this::keepErrors, "engine-errors");

    private volatile boolean ready;
    private volatile boolean requestSent;
    private volatile boolean killed;
    private volatile String errors = "";

    EngineProcess(Path parentDirectory, long memoryMb) throws IOException {
        directory =
                Files.createTempDirectory(parentDirectory, "windlass-engine-").toAbsolutePath();
        try {
            process = EngineLauncher.start(directory, memoryMb);
        } catch (IOException e) {
            removeFiles();
            throw e;
        }
        wire = new Wire(process.getInputStream(), process.getOutputStream());
        errorReader.start();
    }

    /** Passes each report to the listener, until the request is done, or is stopped and its grace has run out. */
    void call(Request request, Consumer<Report> listener, BooleanSupplier stopped) {
        requestSent = false;
        pipes.execute(() -> exchange(request));
        boolean stopping = false;
        boolean asked = false;
        long deadline = 0;
        while (true) {
            Report report = nextReport();
            if (report != null) {
                if (report.kind() == Protocol.DONE) {
                    return;
                }
                if (report.kind() == LOST.kind()) {
                    throw new IllegalStateException(whyLost());
                }
                listener.accept(report);
            }
            if (!stopping && (stopped.getAsBoolean() || Thread.currentThread().isInterrupted())) {
                stopping = true;
                deadline = System.nanoTime() + GRACE_NANOS;
            }
            if (stopping && !asked && requestSent) {
                asked = true;
                askToStop();
            }
            if (stopping
                    && (System.nanoTime() - deadline > 0
                            || Thread.currentThread().isInterrupted())) {
                kill();
                return;
            }
        }
    }

    long pid() {
        return process.pid();
    }

    boolean isAlive() {
        return !killed && process.isAlive();
    }

    void kill() {
        killed = true;
        process.toHandle().destroyForcibly();
        pipes.shutdown();
    }

    private @Nullable Report nextReport() {
        try {
            return reports.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return null;
        }
    }

    private void askToStop() {
        try {
            wire.writeInt(Protocol.STOP);
            wire.flush();
        } catch (IOException e) {
            kill();
        }
    }

    private void exchange(Request request) {
        boolean done = false;
        try {
            awaitReady();
            request.writeTo(wire);
            wire.flush();
            requestSent = true;
            while (!done) {
                Report report = readReport();
                reports.add(report);
                done = report.kind() == Protocol.DONE;
            }
        } catch (IOException e) {
            // The exit status and the last words say more.
        } finally {
            if (!done) {
                reports.add(LOST);
            }
        }
    }

    private Report readReport() throws IOException {
        int kind = wire.readInt();
        return switch (kind) {
            case Protocol.SOLUTION -> new Report(kind, Protocol.readSolution(wire), Double.NaN);
            case Protocol.BOUND, Protocol.OBJECTIVE -> new Report(kind, null, wire.readDouble());
            case Protocol.DONE -> new Report(kind, null, Double.NaN);
            default -> throw new IOException("Unknown report " + kind);
        };
    }

    private void awaitReady() throws IOException {
        if (ready) {
            return;
        }
        long expected = ByteOrder.nativeOrder().equals(ByteOrder.BIG_ENDIAN)
                ? Protocol.READY
                : Long.reverseBytes(Protocol.READY);
        long latest = 0;
        while (latest != expected) {
            latest = (latest << Byte.SIZE) | Byte.toUnsignedLong(wire.readByte());
        }
        ready = true;
        // A loaded library needs no file, so nothing is left behind even if both processes are killed.
        removeFiles();
    }

    private void keepErrors() {
        try (InputStream stream = process.getErrorStream()) {
            byte[] chunk = new byte[KEPT_ERROR_BYTES];
            for (int count = stream.read(chunk); count >= 0; count = stream.read(chunk)) {
                String all = errors + new String(chunk, 0, count, StandardCharsets.UTF_8);
                errors = all.substring(Math.max(0, all.length() - KEPT_ERROR_BYTES));
            }
        } catch (IOException e) {
            // The process has ended.
        }
        removeFiles();
    }

    private String whyLost() {
        try {
            process.waitFor(EXIT_WAIT_MILLIS, TimeUnit.MILLISECONDS);
            errorReader.join(EXIT_WAIT_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return "The engine's process ended: " + (process.isAlive() ? "" : process.exitValue()) + " " + errors;
    }

    private void removeFiles() {
        File[] files = directory.toFile().listFiles();
        if (files != null) {
            for (File file : files) {
                file.delete();
            }
        }
        directory.toFile().delete();
    }

    static Thread daemon(Runnable task, String name) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        return thread;
    }
}
