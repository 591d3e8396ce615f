package dev.windlass.solver.internal.linear.child;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import dev.windlass.solver.internal.linear.Basis;
import dev.windlass.solver.internal.linear.LinearSolver.Budget;
import dev.windlass.solver.internal.linear.LinearSolver.Shift;
import dev.windlass.solver.internal.linear.Protocol;
import dev.windlass.solver.internal.linear.Wire;
import java.io.EOFException;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;

/**
 * The engine's process. One thread solves, while the main thread does nothing but read. So it hears a request to stop,
 * and ends the process when its input closes, which the system sees to however the service dies.
 */
public final class EngineMain {
    private static final int STANDARD_OUTPUT = 1;
    private static final int STANDARD_ERROR = 2;

    /** HiGHS recurses on this stack. Only the pages that it touches take memory. */
    private static final long SOLVER_STACK_BYTES = 256L << 20;

    private final Wire wire;
    private final Reports reports;

    private EngineMain(Wire wire) {
        this.wire = wire;
        reports = new Reports(wire);
    }

    /** The one argument is the path of the HiGHS library. */
    public static void main(String[] args) throws IOException {
        Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> die(fault));
        // JNA would log a callback's exception and carry on, perhaps after half a report.
        Native.setCallbackExceptionHandler((callback, fault) -> die(fault));
        Wire wire = new Wire(new FileInputStream(FileDescriptor.in), privateOutput());
        HighsLibrary.load(args[0]);
        wire.writeLong(Protocol.READY);
        wire.flush();
        try {
            new EngineMain(wire).serve();
        } catch (EOFException e) {
            Runtime.getRuntime().halt(0);
        }
    }

    private void serve() throws IOException {
        ExecutorService solver =
                Executors.newSingleThreadExecutor(task -> new Thread(null, task, "solver", SOLVER_STACK_BYTES));
        AtomicBoolean stopped = new AtomicBoolean();
        while (true) {
            int kind = wire.readInt();
            if (kind == Protocol.STOP) {
                stopped.set(true);
            } else {
                stopped = new AtomicBoolean();
                accept(kind, solver, stopped::get);
            }
        }
    }

    private void accept(int kind, ExecutorService solver, BooleanSupplier stopped) throws IOException {
        Runnable work = readRequest(kind, new PackedModel(wire), stopped);
        solver.execute(() -> {
            work.run();
            reports.done();
        });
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

    /** Takes the pipe to the service for itself, and sends whatever else is printed to standard error. */
    private static OutputStream privateOutput() {
        System.setOut(System.err);
        try {
            if (!Platform.isWindows()) {
                OutputStream pipe = new FileOutputStream("/dev/fd/" + STANDARD_OUTPUT, true);
                NativeLibrary.getProcess().getFunction("dup2").invokeInt(new Object[] {STANDARD_ERROR, STANDARD_OUTPUT
                });
                return pipe;
            }
        } catch (FileNotFoundException e) {
            System.err.println("Standard output stays shared with native code: " + e.getMessage());
        }
        return new FileOutputStream(FileDescriptor.out);
    }

    private static void die(Throwable fault) {
        try {
            System.err.println(fault);
        } finally {
            Runtime.getRuntime().halt(1);
        }
    }
}
