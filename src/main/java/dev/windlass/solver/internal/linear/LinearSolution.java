package dev.windlass.solver.internal.linear;

import org.jspecify.annotations.Nullable;

/** How a solve ended. */
public final class LinearSolution {
    public enum Status {
        /** For a mixed-integer model: within the gap asked for. */
        OPTIMAL,
        INFEASIBLE,
        /** Stopped, out of nodes, unbounded, or defeated by rounding. Nothing is proven beyond {@code bound}. */
        UNFINISHED
    }

    public final Status status;

    /** By column; empty when no feasible point is known. */
    public final double[] values;

    /** By row: the objective's slope in the bound that the row lies on. Empty unless a linear model is solved. */
    public final double[] duals;

    /** Null unless a linear model is solved. */
    public final @Nullable Basis basis;

    /** Of {@code values}, with the offset; positive infinity without them. */
    public final double objective;

    /** No feasible point has a lower objective, to the engine's tolerances. */
    public final double bound;

    /** Simplex iterations, which count work without the clock. */
    public final long iterations;

    public LinearSolution(
            Status status,
            double[] values,
            double[] duals,
            @Nullable Basis basis,
            double objective,
            double bound,
            long iterations) {
        this.status = status;
        this.values = values;
        this.duals = duals;
        this.basis = basis;
        this.objective = objective;
        this.bound = bound;
        this.iterations = iterations;
    }

    /** No point, and no bound. */
    public static LinearSolution unknown(long iterations) {
        return unfinished(new double[0], Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, iterations);
    }

    public static LinearSolution unfinished(double[] values, double objective, double bound, long iterations) {
        return new LinearSolution(Status.UNFINISHED, values, new double[0], null, objective, bound, iterations);
    }

    public static LinearSolution infeasible(long iterations) {
        double none = Double.POSITIVE_INFINITY;
        return new LinearSolution(Status.INFEASIBLE, new double[0], new double[0], null, none, none, iterations);
    }
}
