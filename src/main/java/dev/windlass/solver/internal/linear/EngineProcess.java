package dev.windlass.solver.internal.linear;

import dev.windlass.model.internal.EngineFailure;
import java.io.IOException;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The service's end of the talk with one engine, for one caller at a time. A thread of its own uses the pipes, so the
 * caller can leave even an engine that has frozen.
 */
final class EngineProcess implements AutoCloseable {
    /** How often a waiting caller looks whether it has been stopped. A report wakes it at once. */
    private static final long POLL_MILLIS = 20;

    /** How long the engine has to stop by itself. Presolve and the root of a search do not listen. */
    private static final long GRACE_NANOS = TimeUnit.MILLISECONDS.toNanos(300);

    interface Request {
        void writeTo(Wire wire) throws IOException;
    }

    /** One of the protocol's reports, with the part that its kind has. */
    record Report(int kind, @Nullable LinearSolution solution, double number) {}

    /** The kind of the report that stands for a broken pipe. */
    private static final int LOST = 0;

    private final EngineSettings settings;
    private final ChildJvm jvm;
    private final Wire wire;
    private final ExecutorService pipes =
            Executors.newSingleThreadExecutor(task -> ChildJvm.daemon(task, "engine-pipes"));
    private final BlockingQueue<Report> reports = new LinkedBlockingQueue<>();

    private volatile boolean ready;
    private volatile boolean requestSent;
    private volatile @Nullable String abortReason;
    private volatile @Nullable OutOfMemoryError heapExhausted;

    EngineProcess(EngineSettings settings) {
        this.settings = settings;
        try {
            jvm = ChildJvm.start(settings);
        } catch (IOException e) {
            throw new EngineFailure(EngineFailures.notStarted(settings, e.toString()));
        }
        wire = jvm.wire();
    }

    /** Passes each report to the listener until the request is done. Once stopped, it asks, and then kills. */
    void call(Request request, Consumer<Report> listener, BooleanSupplier stopped) {
        requestSent = false;
        pipes.execute(() -> exchange(request));
        try {
            while (!isDoneAfterNextReport(listener)) {
                if (stopped.getAsBoolean()) {
                    stop(listener);
                    return;
                }
            }
        } catch (InterruptedException e) {
            jvm.kill();
            Thread.currentThread().interrupt();
        }
    }

    /** Ends the process from any thread, and fails its call with this message. */
    void abort(String reason) {
        abortReason = reason;
        jvm.kill();
    }

    boolean isAlive() {
        return jvm.isAlive();
    }

    /** Whether the process was lost before it had the whole of the latest request, and not by our hand. */
    boolean diedUnasked() {
        return !requestSent && abortReason == null;
    }

    long heldMb() {
        return jvm.heldMb();
    }

    @Override
    public void close() {
        jvm.kill();
        pipes.shutdown();
    }

    private void stop(Consumer<Report> listener) throws InterruptedException {
        long begun = System.nanoTime();
        boolean asked = false;
        while (System.nanoTime() - begun < GRACE_NANOS) {
            if (!asked && requestSent) {
                asked = true;
                askToStop();
            }
            if (isDoneAfterNextReport(listener)) {
                return;
            }
        }
        jvm.kill();
    }

    private void askToStop() {
        try {
            wire.writeInt(Protocol.STOP);
            wire.flush();
        } catch (IOException e) {
            jvm.kill();
        }
    }

    private boolean isDoneAfterNextReport(Consumer<Report> listener) throws InterruptedException {
        Report report = reports.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
        if (report == null || report.kind() == Protocol.DONE) {
            return report != null;
        }
        if (report.kind() == LOST) {
            throw whyLost();
        }
        listener.accept(report);
        return false;
    }

    private EngineFailure whyLost() throws InterruptedException {
        OutOfMemoryError ours = heapExhausted;
        if (ours != null) {
            throw ours;
        }
        String reason = abortReason;
        return new EngineFailure(
                reason != null ? reason : EngineFailures.ended(settings, ready, jvm.awaitExit(), jvm.lastWords()));
    }

    private void exchange(Request request) {
        boolean done = false;
        try {
            if (!ready) {
                wire.skipPast(Protocol.READY);
                ready = true;
            }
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
        } catch (OutOfMemoryError e) {
            heapExhausted = e;
        } finally {
            if (!done) {
                reports.add(new Report(LOST, null, Double.NaN));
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
}
