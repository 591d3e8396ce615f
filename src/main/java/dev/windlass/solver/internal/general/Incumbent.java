package dev.windlass.solver.internal.general;

import dev.windlass.solver.Answer;
import dev.windlass.solver.Control;
import dev.windlass.solver.Dispatch;
import org.jspecify.annotations.Nullable;

/** The best schedule and the best bound so far, reported to the caller as they move. */
final class Incumbent {
    /** Slightly inside the gap asked for, so that the checker's own sums agree. */
    private static final double GAP_SHARE = 0.99;

    final Control control;

    private final double gap;
    private @Nullable Dispatch dispatch;
    private double value;
    private double bound;
    private double done;

    Incumbent(Answer start, double gap, Control control) {
        this.gap = gap;
        this.control = control;
        dispatch = start.dispatch();
        value = start.value();
        bound = start.bound();
    }

    /** A later schedule wins a tie, because it comes from a finer model. */
    void offer(Dispatch other, double otherValue) {
        if (otherValue <= value + 1e-14 * Math.abs(value)) {
            dispatch = other;
            value = otherValue;
            report();
        }
    }

    /** Within the tolerances a schedule can exist where none does exactly. It then stands, with the bound that it had. */
    void raise(double other) {
        if (other > bound && (dispatch == null || Double.isFinite(other))) {
            bound = other;
            report();
        }
    }

    void advance(double share) {
        done = Math.max(done, share);
        report();
    }

    @Nullable
    Dispatch dispatch() {
        return dispatch;
    }

    double value() {
        return value;
    }

    double bound() {
        return bound;
    }

    /** How far under the value a bound may be and still close the gap; 0 without a schedule. */
    double allowedGap() {
        return dispatch == null ? 0 : GAP_SHARE * gap * Math.max(Math.abs(value), 1e-9);
    }

    /** Whether optimality or infeasibility is proven. */
    boolean proven() {
        return provenWithin(1);
    }

    boolean provenWithin(double shareOfGap) {
        return bound >= value - shareOfGap * allowedGap();
    }

    boolean finished() {
        return proven() || control.stopped();
    }

    Answer answer() {
        return new Answer(dispatch, value, bound);
    }

    private void report() {
        control.report(done, value, Math.min(bound, value));
    }
}
