package dev.windlass.solver.auto;

import dev.windlass.solver.Answer;
import dev.windlass.solver.Control;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Effort;
import dev.windlass.solver.Front;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import dev.windlass.solver.horizon.HorizonFront;
import dev.windlass.solver.horizon.HorizonSolver;
import dev.windlass.solver.horizon.internal.prices.LocalPrices;
import dev.windlass.solver.internal.front.FrontTracer;
import dev.windlass.solver.internal.general.GeneralPrices;
import dev.windlass.solver.internal.general.GeneralSolver;
import dev.windlass.solver.internal.system.Prices;
import dev.windlass.solver.internal.system.ProfitPrices;
import dev.windlass.solver.period.PeriodFront;
import dev.windlass.solver.period.PeriodSolver;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Picks the method. A problem of thermal units alone, outages included, goes to branch and bound for one period and to
 * the staged methods for many. Storage, reserve, priced shortage and the network go to the general solver, and commitment
 * to {@link CommitmentMethod}.
 */
public final class AutoSolver {
    private AutoSolver() {}

    public static Answer solve(Problem problem, Goal goal, Effort effort, Control control) {
        if (!problem.isThermalOnly()) {
            return solveFrom(problem, goal, effort, List.of(), control);
        }
        Answer answer = problem.periodCount() == 1
                ? PeriodSolver.solve(problem, goal, effort, control)
                : HorizonSolver.solve(problem, goal, effort, control);
        return SecondOpinion.on(answer, problem, goal, effort, control);
    }

    public static Front front(Problem problem, Goal goal, int points, Effort effort, Control control) {
        if (!problem.isThermalOnly()) {
            return FrontTracer.trace(problem, goal, points, effort, control, AutoSolver::frontPoint);
        }
        return problem.periodCount() == 1
                ? PeriodFront.front(problem, goal, points, effort, control)
                : HorizonFront.trace(problem, goal, points, effort, control);
    }

    /**
     * @param gap how much of its value a local move may still gain for the schedule to count as a local optimum
     * @return null if it is not one, or if stopped; {@link Prices#UNBOUNDED} if a cap has no finite price
     */
    public static @Nullable Prices prices(Problem problem, Goal goal, Dispatch dispatch, double gap, Control control) {
        LocalPrices thermal = problem.isThermalOnly() ? LocalPrices.of(problem, goal, dispatch, gap, control) : null;
        Prices prices = thermal != null && (thermal.conclusive() || control.stopped())
                ? thermal.prices()
                : GeneralPrices.of(problem, goal, dispatch, gap, control);
        return prices == null || prices.unbounded() ? prices : ProfitPrices.of(prices, problem, goal, dispatch);
    }

    /** A weak bound that needs no solve. */
    public static double floor(Problem problem, Goal goal) {
        return problem.isThermalOnly() ? HorizonSolver.floor(problem, goal) : GeneralSolver.floor(problem, goal);
    }

    /** A front keeps many schedules, so they go without their origin. */
    private static Answer frontPoint(
            Problem problem, Goal goal, Effort effort, List<Dispatch> starts, Control control) {
        Answer answer = solveFrom(problem, goal, effort, starts, control);
        Dispatch dispatch = answer.dispatch();
        return dispatch == null ? answer : new Answer(dispatch.copy(), answer.value(), answer.bound());
    }

    /** @param starts feasible schedules, of which the best is the one to beat */
    private static Answer solveFrom(Problem problem, Goal goal, Effort effort, List<Dispatch> starts, Control control) {
        Answer start = starts.stream()
                .map(dispatch -> new Answer(dispatch, problem.value(goal, dispatch), Double.NEGATIVE_INFINITY))
                .min(Comparator.comparingDouble(Answer::value))
                .orElse(Answer.UNKNOWN);
        return problem.hasCommitment()
                ? CommitmentMethod.solve(problem, goal, effort, start, control)
                : GeneralSolver.solve(problem, goal, effort, start, control);
    }
}
