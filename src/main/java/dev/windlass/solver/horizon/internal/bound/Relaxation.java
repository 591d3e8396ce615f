package dev.windlass.solver.horizon.internal.bound;

import dev.windlass.solver.Control;
import dev.windlass.solver.horizon.internal.cells.Horizon;
import dev.windlass.solver.horizon.internal.cells.Plan;
import dev.windlass.solver.horizon.internal.cells.Settling;
import dev.windlass.solver.horizon.internal.convex.ConvexModel;
import dev.windlass.solver.horizon.internal.convex.Envelope;
import dev.windlass.solver.horizon.internal.convex.InteriorPoint;
import dev.windlass.solver.horizon.internal.convex.ModelPoint;
import org.jspecify.annotations.Nullable;

/**
 * A horizon's convex relaxation, solved.
 *
 * @param bound positive infinity when the horizon is proven infeasible
 * @param plan the relaxed point, when it is a feasible schedule
 */
public record Relaxation(
        ModelPoint point,
        DualBound dual,
        double bound,
        @Nullable Plan plan,
        double breachPrice) {
    /** Under this, a breach is only the method's own imprecision. */
    private static final double NO_BREACH_MW = 1e-7;

    /** From here up, a point without a schedule is worth trying as a proof of infeasibility. */
    private static final double SUSPECT_BREACH_MW = 1e-10;

    private static final int MOST_RAISES = 2;

    public static Relaxation of(Horizon horizon, Control control) {
        Relaxation relaxation = solve(horizon, ConvexModel.firstBreachPrice(horizon), control);
        if (!relaxation.breaches() || relaxation.provenInfeasible() || control.stopped()) {
            return relaxation;
        }
        // Either no schedule exists, or the breach price is lower than a true price. Without a goal, only the first can
        // be.
        Horizon aimless = horizon.withoutGoal();
        Relaxation feasibility = solve(aimless, ConvexModel.firstBreachPrice(aimless), control);
        if (feasibility.provenInfeasible()) {
            return feasibility;
        }
        for (int raise = 0; raise < MOST_RAISES && relaxation.breaches() && !feasibility.breaches(); raise++) {
            relaxation = solve(horizon, ConvexModel.BREACH_PRICE_STEP * relaxation.breachPrice, control);
        }
        if (relaxation.plan != null || feasibility.plan == null) {
            return relaxation;
        }
        Plan any = Plan.of(horizon, feasibility.plan.dispatch());
        return new Relaxation(relaxation.point, relaxation.dual, relaxation.bound, any, relaxation.breachPrice);
    }

    private static Relaxation solve(Horizon horizon, double breachPrice, Control control) {
        ModelPoint point = InteriorPoint.solve(Envelope.of(horizon, breachPrice), control);
        Plan plan = Settling.of(horizon, point.outputs());
        DualBound dual = DualBound.of(horizon, point.multipliers(), point.outputs(), control);
        boolean infeasible = plan == null
                && point.breachMw() > SUSPECT_BREACH_MW
                && DualBound.provesInfeasible(horizon, point, control);
        return new Relaxation(point, dual, infeasible ? Double.POSITIVE_INFINITY : dual.value, plan, breachPrice);
    }

    boolean provenInfeasible() {
        return bound == Double.POSITIVE_INFINITY;
    }

    boolean breaches() {
        return plan == null && point.breachMw() > NO_BREACH_MW;
    }
}
