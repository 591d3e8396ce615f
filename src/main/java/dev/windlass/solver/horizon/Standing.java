package dev.windlass.solver.horizon;

import dev.windlass.solver.Answer;
import dev.windlass.solver.Control;
import org.jspecify.annotations.Nullable;

/** The best schedule and the best bound so far, reported to the caller as they move. Any thread may offer either. */
final class Standing {
    final Control control;
    private final double gap;
    private final double hours;
    private @Nullable Plan plan;
    private double bound = Double.NEGATIVE_INFINITY;
    private double done;

    /** @param hours the length of a period, by which reports and the answer are scaled */
    Standing(double gap, double hours, Control control) {
        this.gap = gap;
        this.hours = hours;
        this.control = control;
    }

    synchronized void offer(@Nullable Plan other) {
        plan = Plan.better(plan, other);
        report();
    }

    synchronized void raise(double other) {
        bound = Math.max(bound, other);
        report();
    }

    synchronized void advance(double share) {
        done = Math.max(done, share);
        report();
    }

    synchronized @Nullable Plan plan() {
        return plan;
    }

    synchronized double value() {
        return plan == null ? Double.POSITIVE_INFINITY : plan.value();
    }

    synchronized double bound() {
        return bound;
    }

    /** A bound from here up closes the gap. Slightly inside it, so that the checker's own sums agree. */
    synchronized double closingBound() {
        return plan == null
                ? Double.POSITIVE_INFINITY
                : plan.value() - 0.99 * gap * Math.max(Math.abs(plan.value()), 1e-9 / hours);
    }

    /** Whether optimality or infeasibility is proven, or the caller has stopped the solve. */
    boolean finished() {
        return bound() >= closingBound() || control.stopped();
    }

    /** A false bound is passed on as it is, so that the checker fails the job. */
    synchronized Answer answer(Horizon horizon) {
        if (plan == null) {
            return new Answer(null, Double.POSITIVE_INFINITY, hours * bound);
        }
        Plan last = control.stopped() ? plan : Polish.orSame(horizon, plan);
        double stated = undercutsByTolerance(horizon, last) ? last.value() : bound;
        return new Answer(last.dispatch(), hours * last.value(), hours * stated);
    }

    /** A bound speaks of exact schedules. One that leans on the tolerances may beat it, by its breach times a multiplier. */
    private boolean undercutsByTolerance(Horizon horizon, Plan last) {
        if (bound == Double.POSITIVE_INFINITY) {
            return !horizon.keepsExactly(last.dispatch());
        }
        double highestMultiplier = ConvexModel.BREACH_PRICE_STEP * ConvexModel.firstBreachPrice(horizon);
        return bound > last.value() && bound - last.value() <= highestMultiplier * horizon.breachMw(last.dispatch());
    }

    private void report() {
        control.report(done, hours * value(), hours * Math.min(bound, value()));
    }
}
