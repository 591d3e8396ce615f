package dev.windlass.solver.auto;

import dev.windlass.solver.Answer;
import dev.windlass.solver.Control;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Effort;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import dev.windlass.solver.horizon.internal.cells.Horizon;
import dev.windlass.solver.horizon.internal.cells.Plan;
import dev.windlass.solver.horizon.internal.prices.Polish;
import dev.windlass.solver.internal.general.GeneralSolver;

/**
 * Hands a convex problem that the thermal solvers have left open to the general one. What is left open there is a matter
 * of precision, and the simplex method ends on a vertex where the interior-point method can only come near it.
 */
final class SecondOpinion {
    /** Beyond this, at an effort of 1, the simplex method takes far longer than the first solve did. */
    private static final int MOST_CELLS = 20_000;

    private SecondOpinion() {}

    static Answer on(Answer first, Problem problem, Goal goal, Effort effort, Control control) {
        if (first.provenInfeasible()
                || first.provenWithin(effort.gap())
                || control.stopped()
                || problem.losses().isQuadratic()) {
            return first;
        }
        Horizon horizon = Horizon.of(problem, goal, control);
        if (horizon == null || !horizon.hasConvexUnits() || horizon.cells() > effort.scale() * MOST_CELLS) {
            return first;
        }
        Answer second = GeneralSolver.solve(problem, goal, effort, first, control.silent());
        Dispatch found = second.dispatch();
        if (found == null) {
            return second;
        }
        // The general solver's tolerances are wider than a thermal case's.
        Dispatch outputs = horizon.outputsAlone(found);
        Plan plan = Plan.of(horizon, outputs);
        plan = plan == null ? Polish.of(horizon, outputs) : Polish.orSame(horizon, plan);
        return plan == null || problem.hours() * plan.value() >= first.value()
                ? new Answer(first.dispatch(), first.value(), second.bound())
                : new Answer(plan.dispatch(), problem.hours() * plan.value(), second.bound());
    }
}
