package dev.windlass.solver.internal.linear.child;

import com.sun.jna.Native;
import dev.windlass.solver.internal.linear.Basis;
import dev.windlass.solver.internal.linear.LinearSolver.Budget;
import dev.windlass.solver.internal.linear.LinearSolver.Shift;
import dev.windlass.solver.internal.linear.Protocol;
import dev.windlass.solver.internal.linear.Wire;
import java.io.EOFException;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;

/**
 * The engine's process. One thread solves, while the main thread does nothing but read. So it hears a request to stop,
 * and ends the process when its input closes, which the system sees to however the service dies.
 */
public final class EngineMain {
    /** Above this many rows and columns, collecting garbage costs little beside the solve. */
    private static final int LARGE_MODEL = 100_000;

    /** HiGHS recurses on this stack. Only the pages that it touches take memory. */
    private static final long SOLVER_STACK_BYTES = 256L << 20;

    /** The rounds of one job follow each other sooner than this, and use the same memory again. */
    private static final long IDLE_MILLIS = 1000;

    private final Wire wire;
    private final Reports reports;
    private final AtomicLong requests = new AtomicLong();
    private final ExecutorService solver =
            Executors.newSingleThreadExecutor(task -> new Thread(null, task, "solver", SOLVER_STACK_BYTES));

    private EngineMain(Wire wire) {
        this.wire = wire;
        reports = new Reports(wire);
    }

    /** The one argument is the path of the HiGHS library. */
    public static void main(String[] args) throws IOException {
        Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> die(fault));
        // JNA would log a callback's exception and carry on, perhaps after half a report.
        Native.setCallbackExceptionHandler((callback, fault) -> die(fault));
        Wire wire = new Wire(new FileInputStream(FileDescriptor.in), Isolation.privateOutput());
        Isolation.ignoreShutdownSignals();
        HighsLibrary.load(args[0]);
        // A loaded library needs no file, so nothing stays behind even if both processes are killed.
        File library = new File(args[0]);
        library.delete();
        library.getParentFile().delete();
        wire.writeLong(Protocol.READY);
        wire.flush();
        try {
            new EngineMain(wire).serve();
        } catch (EOFException e) {
            Runtime.getRuntime().halt(0);
        }
    }

    private void serve() throws IOException {
        AtomicBoolean stopped = new AtomicBoolean();
        while (true) {
            int kind = wire.readInt();
            if (kind == Protocol.STOP) {
                stopped.set(true);
            } else {
                stopped = new AtomicBoolean();
                accept(kind, stopped::get);
            }
        }
    }

    private void accept(int kind, BooleanSupplier stopped) throws IOException {
        long request = requests.incrementAndGet();
        PackedModel model = new PackedModel(wire);
        if (model.rows() + model.columns() > LARGE_MODEL) {
            System.gc();
        }
        solver.execute(readRequest(kind, model, stopped));
        solver.execute(reports::done);
        solver.execute(() -> CompletableFuture.delayedExecutor(IDLE_MILLIS, TimeUnit.MILLISECONDS, solver)
                .execute(() -> {
                    if (requests.get() == request) {
                        Isolation.releaseMemory();
                    }
                }));
    }

    private Runnable readRequest(int kind, PackedModel model, BooleanSupplier stopped) throws IOException {
        switch (kind) {
            case Protocol.SOLVE -> {
                Basis start = Protocol.readBasis(wire);
                return () -> {
                    try (Simplex simplex = new Simplex(model, stopped)) {
                        reports.solution(simplex.solve(start));
                    }
                };
            }
            case Protocol.SOLVE_SHIFTED -> {
                List<Shift> shifts = Protocol.readShifts(wire);
                return () -> {
                    try (Simplex simplex = new Simplex(model, stopped)) {
                        for (int i = 0; i < shifts.size() && !stopped.getAsBoolean(); i++) {
                            reports.objective(simplex.objectiveUnder(shifts.get(i)));
                        }
                    }
                };
            }
            case Protocol.SEARCH -> {
                double[] start = wire.readDoubles();
                Budget budget = Protocol.readBudget(wire);
                return () -> reports.solution(new BranchAndBound(model, budget, reports, stopped).search(start));
            }
            default -> throw new IOException("Unknown request " + kind);
        }
    }

    private static void die(Throwable fault) {
        try {
            System.err.println(fault);
        } finally {
            Runtime.getRuntime().halt(1);
        }
    }
}
