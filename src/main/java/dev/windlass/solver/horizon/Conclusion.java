package dev.windlass.solver.horizon;

import dev.windlass.solver.Answer;
import dev.windlass.solver.horizon.internal.cells.Horizon;
import dev.windlass.solver.horizon.internal.cells.Incumbent;
import dev.windlass.solver.horizon.internal.cells.Plan;
import dev.windlass.solver.horizon.internal.convex.ConvexModel;
import dev.windlass.solver.horizon.internal.prices.Polish;

/** Turns the best schedule and bound into an answer. A false bound is passed on as it is, so that the checker fails the job. */
final class Conclusion {
    private Conclusion() {}

    static Answer of(Horizon horizon, Incumbent incumbent) {
        Plan plan = incumbent.plan();
        double hours = incumbent.hours;
        if (plan == null) {
            return new Answer(null, Double.POSITIVE_INFINITY, hours * incumbent.bound());
        }
        Plan last = incumbent.control.stopped() ? plan : Polish.orSame(horizon, plan);
        double bound = undercutsByTolerance(horizon, last, incumbent.bound()) ? last.value() : incumbent.bound();
        return new Answer(last.dispatch(), hours * last.value(), hours * bound);
    }

    /** A bound speaks of exact schedules. One that leans on the tolerances may beat it, by its breach times a multiplier. */
    private static boolean undercutsByTolerance(Horizon horizon, Plan plan, double bound) {
        if (bound == Double.POSITIVE_INFINITY) {
            return !horizon.keepsExactly(plan.dispatch());
        }
        double highestMultiplier = ConvexModel.BREACH_PRICE_STEP * ConvexModel.firstBreachPrice(horizon);
        return bound > plan.value() && bound - plan.value() <= highestMultiplier * horizon.breachMw(plan.dispatch());
    }
}
