package dev.windlass.solver.horizon.internal.cells;

import dev.windlass.solver.Control;
import org.jspecify.annotations.Nullable;

/** The best schedule and the best bound so far, reported to the caller as they move. Any thread may offer either. */
public final class Incumbent {
    /** A gap is relative to a value of at least this size. */
    public static final double LEAST_VALUE = 1e-9;

    private static final double GAP_USED = 0.99;

    public final Control control;
    public final double hours;
    private final double gap;
    private @Nullable Plan plan;
    private double bound = Double.NEGATIVE_INFINITY;
    private double done;

    /** @param hours the length of a period, by which reports and the answer are scaled */
    public Incumbent(double gap, double hours, Control control) {
        this.gap = gap;
        this.hours = hours;
        this.control = control;
    }

    public synchronized void offer(@Nullable Plan other) {
        plan = Plan.better(plan, other);
        report();
    }

    public synchronized void raise(double other) {
        bound = Math.max(bound, other);
        report();
    }

    public synchronized void advance(double fraction) {
        done = Math.max(done, fraction);
        report();
    }

    public synchronized @Nullable Plan plan() {
        return plan;
    }

    public synchronized double value() {
        return plan == null ? Double.POSITIVE_INFINITY : plan.value();
    }

    public synchronized double bound() {
        return bound;
    }

    /** A bound from here up closes the gap. Slightly inside it, so that the checker's own sums agree. */
    public synchronized double closingBound() {
        return plan == null
                ? Double.POSITIVE_INFINITY
                : plan.value() - GAP_USED * gap * Math.max(Math.abs(plan.value()), LEAST_VALUE / hours);
    }

    /** Whether optimality or infeasibility is proven, or the caller has stopped the solve. */
    public boolean finished() {
        return bound() >= closingBound() || control.stopped();
    }

    private void report() {
        control.report(done, hours * value(), hours * Math.min(bound, value()));
    }
}
