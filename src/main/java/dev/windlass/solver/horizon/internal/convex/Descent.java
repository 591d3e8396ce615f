package dev.windlass.solver.horizon.internal.convex;

import dev.windlass.solver.Control;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.horizon.internal.cells.Horizon;
import dev.windlass.solver.horizon.internal.cells.Plan;
import dev.windlass.solver.horizon.internal.cells.Settling;
import org.jspecify.annotations.Nullable;

/**
 * Moves all units at once to a local optimum, by solving one {@link Majorant} after another. It also mends a start that
 * is off its balance or over a cap.
 *
 * @param plan the best feasible schedule on the way, the start included
 * @param point the last model's solution, with the local multipliers
 */
public record Descent(@Nullable Plan plan, ModelPoint point) {
    private static final int BRIEF_STEPS = 4;

    /** Without a schedule, a step must cut the breach to this fraction. */
    private static final double LEAST_MENDING = 0.9;

    /** A few steps, to mend or finish a schedule that another method has proposed. */
    public static Descent brief(Horizon horizon, Dispatch start, Control control) {
        return from(horizon, start, BRIEF_STEPS, 0, control);
    }

    /** @param leastGain the fall in value that is worth another step */
    public static Descent from(Horizon horizon, Dispatch start, int mostSteps, double leastGain, Control control) {
        double breachPrice = ConvexModel.firstBreachPrice(horizon);
        Plan best = Plan.of(horizon, start);
        Dispatch around = start;
        double breachMw = Double.POSITIVE_INFINITY;
        for (int step = 1; ; step++) {
            ModelPoint point = InteriorPoint.solve(Majorant.of(horizon, around, breachPrice), control);
            Plan plan = Settling.of(horizon, point.outputs());
            boolean progress = plan == null
                    ? best == null && point.breachMw() < LEAST_MENDING * breachMw
                    : best == null || plan.value() < best.value() - leastGain;
            best = Plan.better(best, plan);
            if (!progress || step >= mostSteps || control.stopped()) {
                return new Descent(best, point);
            }
            breachMw = point.breachMw();
            around = plan == null ? point.outputs() : plan.dispatch();
        }
    }
}
