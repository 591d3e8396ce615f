package dev.windlass.solver.horizon;

import dev.windlass.solver.Control;
import org.jspecify.annotations.Nullable;

/**
 * A horizon's convex relaxation, solved.
 *
 * @param bound positive infinity when the horizon is proven infeasible
 * @param plan the relaxed point, when it is a feasible schedule
 */
record Relaxation(
        ModelPoint point,
        DualBound dual,
        double bound,
        @Nullable Plan plan,
        double penalty) {
    /** Under this, what is paid in penalties is only the method's own imprecision. */
    private static final double NO_BREACH_MW = 1e-7;

    private static final double PENALTY_STEP = 1e3;

    static double firstPenalty(Horizon horizon) {
        return PENALTY_STEP * horizon.steepestPrice();
    }

    static Relaxation of(Horizon horizon, Control control) {
        Relaxation relaxation = solve(horizon, firstPenalty(horizon), control);
        if (!relaxation.breaches() || relaxation.provenInfeasible() || control.stopped()) {
            return relaxation;
        }
        // Either no schedule exists, or the penalty is lower than a true price. Without a goal, only the first can be.
        Horizon aimless = horizon.withoutGoal();
        Relaxation feasibility = solve(aimless, firstPenalty(aimless), control);
        if (feasibility.provenInfeasible()) {
            return feasibility;
        }
        for (int raise = 0; raise < 2 && relaxation.breaches() && !feasibility.breaches(); raise++) {
            relaxation = solve(horizon, PENALTY_STEP * relaxation.penalty, control);
        }
        if (relaxation.plan != null || feasibility.plan == null) {
            return relaxation;
        }
        Plan any = Plan.of(horizon, feasibility.plan.dispatch());
        return new Relaxation(relaxation.point, relaxation.dual, relaxation.bound, any, relaxation.penalty);
    }

    private static Relaxation solve(Horizon horizon, double penalty, Control control) {
        ModelPoint point = InteriorPoint.solve(Envelope.of(horizon, penalty), control);
        Plan plan = Settling.of(horizon, point.outputs());
        DualBound dual = DualBound.of(horizon, point.multipliers(), point.outputs(), control);
        boolean infeasible =
                plan == null && point.breachMw() > 1e-10 && DualBound.provesInfeasible(horizon, point, control);
        return new Relaxation(point, dual, infeasible ? Double.POSITIVE_INFINITY : dual.value, plan, penalty);
    }

    boolean provenInfeasible() {
        return bound == Double.POSITIVE_INFINITY;
    }

    boolean breaches() {
        return plan == null && point.breachMw() > NO_BREACH_MW;
    }
}
