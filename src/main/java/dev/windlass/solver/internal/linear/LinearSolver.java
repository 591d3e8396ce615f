package dev.windlass.solver.internal.linear;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A general solver of linear and mixed-integer models. It keeps nothing between calls, so the same call gives the same
 * answer, and any thread may make one. Each returns within a second of {@code stopped} turning true. A
 * model with a NaN is refused, and a crash or a lack of memory throws an {@link dev.windlass.model.internal.EngineFailure}.
 */
public interface LinearSolver {

    /** HiGHS, in child processes that start when first needed. There is one for the whole JVM. */
    static LinearSolver highs() {
        return HighsSolver.SHARED;
    }

    /**
     * Solves the model with every column continuous, to a vertex.
     *
     * @param start a basis to begin from, which need not be feasible or regular. Columns beyond its end begin at
     *     their low bounds, and rows beyond its end are basic.
     */
    LinearSolution solve(LinearModel model, @Nullable Basis start, BooleanSupplier stopped);

    /**
     * Solves the model once for each shift, applied alone, with every column continuous.
     *
     * @return the least objectives: positive infinity where there is no feasible point, and NaN where not known
     */
    double[] solveShifted(LinearModel model, List<Shift> shifts, BooleanSupplier stopped);

    /**
     * Branch and bound. When stopped, it keeps the best point and bound so far.
     *
     * @param start a point to begin from. If it is not feasible, its integers are kept and the rest solved for; if that
     *     fails too, or it is empty, it is passed over.
     */
    LinearSolution search(LinearModel model, double[] start, Budget budget, Watcher watcher, BooleanSupplier stopped);

    /** Moves both bounds of some rows. */
    final class Shift {
        public final int[] rows;
        public final double[] amounts;

        public Shift(int[] rows, double[] amounts) {
            this.rows = rows;
            this.amounts = amounts;
        }
    }

    /** A search ends when either gap is met, or after so many nodes. */
    record Budget(double relativeGap, double absoluteGap, long nodes) {}

    /** Hears of a search's progress, on the calling thread. */
    interface Watcher {
        Watcher NONE = (objective, bound) -> {};

        void moved(double objective, double bound);
    }
}
