package dev.windlass.solver.horizon;

import dev.windlass.solver.Answer;
import dev.windlass.solver.Control;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Effort;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import dev.windlass.solver.horizon.internal.bound.DualBound;
import dev.windlass.solver.horizon.internal.cells.Horizon;
import dev.windlass.solver.horizon.internal.front.Neighbours;
import java.util.List;

/**
 * Solves problems of any number of periods. Every answer's bound is proven. A problem that is not {@link
 * Problem#isThermalOnly thermal only} is refused with an {@link IllegalArgumentException}.
 */
public final class HorizonSolver {
    private HorizonSolver() {}

    public static Answer solve(Problem problem, Goal goal, Effort effort, Control control) {
        return solve(problem, goal, effort, List.of(), control);
    }

    /** @param starts schedules to begin from, feasible or not; the answer is no worse than any feasible one */
    public static Answer solve(Problem problem, Goal goal, Effort effort, List<Dispatch> starts, Control control) {
        return Stages.solve(
                Horizon.of(problem, goal, control), problem.hours(), effort, starts, new Neighbours(), control);
    }

    /** Stops at the first schedule, or at the proof that there is none. */
    public static Answer findAny(Problem problem, Effort effort, Control control) {
        return solve(problem, new Goal(0, 0, 0), effort.withGap(1), control);
    }

    /** Minimises the emission rate of the last period. */
    public static Answer leastLastEmission(Problem problem, Effort effort, Control control) {
        Horizon horizon = Horizon.of(problem, Goal.EMISSION, control);
        return Stages.solve(
                horizon == null ? null : horizon.weighingLastEmission(),
                1,
                effort,
                List.of(),
                new Neighbours(),
                control);
    }

    /** A weak bound that needs no solve: every unit at its own best, whatever the demand. */
    public static double floor(Problem problem, Goal goal) {
        Horizon horizon = Horizon.of(problem, goal, () -> true);
        return horizon == null ? Double.POSITIVE_INFINITY : problem.hours() * DualBound.floor(horizon);
    }
}
