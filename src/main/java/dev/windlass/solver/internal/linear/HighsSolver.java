package dev.windlass.solver.internal.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns each call into a request to an engine's process, and its reports into an answer. */
final class HighsSolver implements LinearSolver {
    static final HighsSolver SHARED = new HighsSolver(EnginePool.SHARED);

    private final EnginePool pool;

    HighsSolver(EnginePool pool) {
        this.pool = pool;
    }

    @Override
    public LinearSolution solve(LinearModel model, @Nullable Basis start, BooleanSupplier stopped) {
        ModelCheck.check(model);
        Latest latest = new Latest(model, Watcher.NONE);
        call(Protocol.SOLVE, model, wire -> Protocol.writeBasis(wire, start), latest, stopped);
        return latest.solution;
    }

    @Override
    public double[] solveShifted(LinearModel model, List<Shift> shifts, BooleanSupplier stopped) {
        ModelCheck.check(model, shifts);
        List<Double> known = new ArrayList<>();
        call(
                Protocol.SOLVE_SHIFTED,
                model,
                wire -> Protocol.writeShifts(wire, shifts),
                report -> known.add(report.number()),
                stopped);
        double[] objectives = new double[shifts.size()];
        Arrays.setAll(objectives, i -> i < known.size() ? known.get(i) : Double.NaN);
        return objectives;
    }

    @Override
    public LinearSolution search(
            LinearModel model, double[] start, Budget budget, Watcher watcher, BooleanSupplier stopped) {
        ModelCheck.check(model, start, budget);
        Latest latest = new Latest(model, watcher);
        EngineProcess.Request arguments = wire -> {
            wire.writeDoubles(model.columns() == 0 ? new double[0] : start);
            Protocol.writeBudget(wire, budget);
        };
        call(Protocol.SEARCH, model, arguments, latest, stopped);
        return latest.solution;
    }

    private void call(
            int kind,
            LinearModel model,
            EngineProcess.Request arguments,
            Consumer<EngineProcess.Report> listener,
            BooleanSupplier stopped) {
        if (stopped.getAsBoolean()) {
            return;
        }
        EngineProcess.Request request = wire -> {
            wire.writeInt(kind);
            Protocol.writeModel(wire, model.columns() == 0 ? withIdleColumn(model) : model);
            arguments.writeTo(wire);
        };
        pool.call(request, listener, stopped);
    }

    /** HiGHS does not look at the rows of a model without columns. */
    private static LinearModel withIdleColumn(LinearModel model) {
        LinearModel padded = model.copy();
        padded.addColumn(0, 0, 0);
        return padded;
    }

    /** The answer if the engine were killed now. */
    private static final class Latest implements Consumer<EngineProcess.Report> {
        private final boolean padded;
        private final Watcher watcher;
        LinearSolution solution = LinearSolution.unknown(0);

        Latest(LinearModel model, Watcher watcher) {
            padded = model.columns() == 0;
            this.watcher = watcher;
        }

        @Override
        public void accept(EngineProcess.Report report) {
            LinearSolution reported = report.solution();
            if (reported == null) {
                solution = LinearSolution.unfinished(
                        solution.values, solution.objective, report.number(), solution.iterations);
            } else {
                solution = padded ? withoutIdleColumn(reported) : reported;
            }
            watcher.moved(solution.objective, solution.bound);
        }

        private static LinearSolution withoutIdleColumn(LinearSolution padded) {
            Basis basis = padded.basis == null ? null : new Basis(new byte[0], padded.basis.rows);
            return new LinearSolution(
                    padded.status,
                    new double[0],
                    padded.duals,
                    basis,
                    padded.objective,
                    padded.bound,
                    padded.iterations);
        }
    }
}
