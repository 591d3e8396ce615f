package dev.windlass.solver.horizon;

import dev.windlass.solver.Answer;
import dev.windlass.solver.Control;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Effort;
import dev.windlass.solver.Front;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import dev.windlass.solver.horizon.internal.cells.Horizon;
import dev.windlass.solver.horizon.internal.front.Neighbours;
import dev.windlass.solver.internal.front.FrontMethod;
import dev.windlass.solver.internal.front.FrontTracer;
import java.util.List;

/** Traces a front of whole schedules with the many-period methods. */
public final class HorizonFront {
    private HorizonFront() {}

    public static Front trace(Problem problem, Goal goal, int points, Effort effort, Control control) {
        Horizon horizon = Horizon.of(problem, goal, control);
        return horizon == null
                ? new Front(List.of(), true, emission -> Double.POSITIVE_INFINITY)
                : FrontTracer.trace(problem, goal, points, effort, control, sharing(horizon));
    }

    /** All solves share the horizon's boxes, what it has worked out about the units, and what the others have found. */
    private static FrontMethod sharing(Horizon horizon) {
        Neighbours neighbours = new Neighbours();
        return (problem, goal, effort, starts, control) -> {
            Problem hourly = horizon.problem.withEmissionCapTotal(problem.emissionCapTotal() / problem.hours());
            // The solve for emission alone has no price on emission, and its multipliers are not in money.
            Neighbours known = goal.costWeight() == 0 ? new Neighbours() : neighbours;
            Answer answer = Stages.solve(
                    horizon.withProblem(hourly).withGoal(goal), problem.hours(), effort, starts, known, control);
            Dispatch found = answer.dispatch();
            if (found != null) {
                neighbours.add(horizon, found);
            }
            return answer;
        };
    }
}
