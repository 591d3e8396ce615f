package dev.windlass.solver.period;

import dev.windlass.solver.Control;
import dev.windlass.solver.Effort;
import dev.windlass.solver.Front;
import dev.windlass.solver.FrontPoint;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import dev.windlass.solver.period.internal.front.EpsilonConstraint;
import java.util.List;

/** The front of a goal against emission in one period, each point with a proven bound. */
public final class PeriodFront {
    private PeriodFront() {}

    /**
     * At most {@code points} points, by rising value and falling emission; none if no dispatch was found. A single
     * point is the one of least value.
     */
    public static List<FrontPoint> trace(Problem problem, Goal goal, int points, Effort effort, Control control) {
        return front(problem, goal, points, effort, control).points();
    }

    /** The points of {@link #trace}, with all that their solves have proven. */
    public static Front front(Problem problem, Goal goal, int points, Effort effort, Control control) {
        return EpsilonConstraint.front(problem, goal, points, effort, control);
    }
}
