package dev.windlass.solver.internal.front;

import dev.windlass.solver.Answer;
import dev.windlass.solver.Control;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Effort;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import java.util.List;

/** A solver for one goal, as {@link FrontTracer} calls it: one solve at a time, and the front's own goal first. */
@FunctionalInterface
public interface FrontMethod {
    /**
     * @param problem the front's problem, or the same with a lower total emission cap
     * @param starts feasible schedules from earlier answers, which must not be changed
     */
    Answer solve(Problem problem, Goal goal, Effort effort, List<Dispatch> starts, Control control);
}
