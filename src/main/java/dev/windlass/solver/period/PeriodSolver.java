package dev.windlass.solver.period;

import dev.windlass.solver.Answer;
import dev.windlass.solver.Control;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Effort;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import dev.windlass.solver.period.internal.Window;
import dev.windlass.solver.period.internal.tree.Budget;
import dev.windlass.solver.period.internal.tree.SearchRunner;
import org.jspecify.annotations.Nullable;

/**
 * The best dispatch of one period, with a proven bound. An instance serves one thread and keeps what it learns about
 * the curves, so the same calls in the same order give the same answers. A problem that is not {@link
 * Problem#isThermalOnly thermal only} is refused with an {@link IllegalArgumentException}.
 */
public final class PeriodSolver {

    private final Problem problem;
    private final Goal goal;
    private final SearchRunner runner;

    /** For many solves of single periods of a problem with any number of them. */
    public PeriodSolver(Problem problem, Goal goal) {
        this.problem = problem;
        this.goal = goal;
        this.runner = new SearchRunner(problem);
    }

    /** Solves a problem of one period, after its initial outputs and under both of its caps. */
    public static Answer solve(Problem problem, Goal goal, Effort effort, Control control) {
        Budget budget = Budget.of(effort.gap(), Budget.STANDARD_WORK * effort.scale());
        return new SearchRunner(problem)
                .solveUnderCap(goal, SearchRunner.onlyCap(problem), Window.first(problem), null, budget, control);
    }

    /**
     * Solves one period alone within the given windows and its own limits, under its hourly cap but not the total one.
     *
     * @param start a feasible dispatch of one period, which the answer will be no worse than
     * @param absoluteGap as a total over the period, like the answer's value and bound
     * @param nodeBudget exceeded only while no dispatch has been found
     */
    public Answer solve(
            int period,
            double[] lowMw,
            double[] highMw,
            @Nullable Dispatch start,
            double absoluteGap,
            long nodeBudget,
            Control control) {
        Window window = Window.within(problem.period(period), lowMw, highMw);
        Budget budget = new Budget(0, absoluteGap / problem.hours(), nodeBudget, Long.MAX_VALUE);
        return runner.solveUnderCap(goal, window.period().emissionCap(), window, start, budget, control);
    }

    /** The work of all solves so far, in steps of a few nanoseconds. It depends on the calls alone, never the clock. */
    public long work() {
        return runner.work();
    }
}
