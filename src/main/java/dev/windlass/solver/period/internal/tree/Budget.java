package dev.windlass.solver.period.internal.tree;

/**
 * When a search stops: at either gap, or at either limit.
 *
 * @param absoluteGap a rate per hour
 * @param work in the steps of {@link WorkMeter}
 */
public record Budget(double relativeGap, double absoluteGap, long nodes, long work) {
    private static final double INSIDE = 0.98;

    /** As in {@code Tolerances.gap}, a gap is relative to no smaller value than this. */
    private static final double LEAST_VALUE = 1e-9;

    /** The work of an effort of 1. */
    public static final double STANDARD_WORK = 3e9;

    public static Budget of(double relativeGap, double work) {
        return new Budget(relativeGap, 0, Long.MAX_VALUE, (long) work);
    }

    public Budget withWork(long other) {
        return new Budget(relativeGap, absoluteGap, nodes, other);
    }

    /** A little inside the gap asked for, so that rounding cannot put the answer outside it. */
    double tolerance(double value) {
        return INSIDE * Math.max(absoluteGap, Math.min(relativeGap, 1) * Math.max(Math.abs(value), LEAST_VALUE));
    }
}
