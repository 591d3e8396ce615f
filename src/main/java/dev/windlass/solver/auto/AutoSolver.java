package dev.windlass.solver.auto;

import dev.windlass.solver.Answer;
import dev.windlass.solver.Control;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Effort;
import dev.windlass.solver.Front;
import dev.windlass.solver.FrontPoint;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import dev.windlass.solver.horizon.HorizonFront;
import dev.windlass.solver.horizon.HorizonSolver;
import dev.windlass.solver.internal.system.Prices;
import dev.windlass.solver.period.PeriodFront;
import dev.windlass.solver.period.PeriodSolver;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Branch and bound for one period, and the staged methods for many. */
public final class AutoSolver {
    private AutoSolver() {}

    public static Answer solve(Problem problem, Goal goal, Effort effort, Control control) {
        return problem.periodCount() == 1
                ? PeriodSolver.solve(problem, goal, effort, control)
                : HorizonSolver.solve(problem, goal, effort, control);
    }

    public static Front front(Problem problem, Goal goal, int points, Effort effort, Control control) {
        if (problem.periodCount() > 1) {
            return HorizonFront.trace(problem, goal, points, effort, control);
        }
        List<FrontPoint> traced = PeriodFront.trace(problem, goal, points, effort, control);
        boolean infeasible = traced.isEmpty()
                && PeriodSolver.solve(problem, goal, effort, control.silent()).provenInfeasible();
        return new Front(
                traced,
                infeasible,
                emission -> traced.stream()
                        .filter(point -> point.emission() >= emission)
                        .mapToDouble(FrontPoint::bound)
                        .max()
                        .orElse(Double.NEGATIVE_INFINITY));
    }

    /**
     * @param gap how much of its value a local move may still gain for the schedule to count as a local optimum
     * @return null if it is not one, or if stopped
     */
    public static @Nullable Prices prices(Problem problem, Goal goal, Dispatch dispatch, double gap, Control control) {
        return HorizonPrices.of(problem, goal, dispatch, gap, control);
    }

    /** A weak bound that needs no solve. */
    public static double floor(Problem problem, Goal goal) {
        return HorizonSolver.floor(problem, goal);
    }
}
