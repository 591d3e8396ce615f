package dev.windlass.study.diagnosis;

import dev.windlass.solver.Answer;
import dev.windlass.solver.Control;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Effort;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Period;
import dev.windlass.solver.Problem;
import dev.windlass.solver.horizon.HorizonSolver;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Asks the solver questions about the first periods of an infeasible problem. */
final class Probe {
    /** Keeps the stand-in for missing power clear of its own limit. */
    private static final double MARGIN_MW = 1;

    private final Effort effort;
    private final Control control;
    private boolean undecided;

    /**
     * By how much something is out of reach.
     *
     * @param exact false when the amount is only a proven least
     * @param nearest the schedule that comes closest, if one was found
     */
    record Miss(double amount, boolean exact, @Nullable Dispatch nearest) {}

    Probe(Effort effort, Control control) {
        this.effort = effort.withGap(1e-8).times(0.3);
        this.control = control;
    }

    static Problem firstPeriods(Problem problem, int count) {
        return problem.withPeriods(problem.periods().subList(0, count));
    }

    static Problem withLast(Problem problem, UnaryOperator<Period> change) {
        List<Period> periods = new ArrayList<>(problem.periods());
        periods.set(periods.size() - 1, change.apply(periods.get(periods.size() - 1)));
        return problem.withPeriods(periods);
    }

    Answer findAny(Problem problem) {
        Answer answer = HorizonSolver.findAny(problem, effort, control);
        undecided |= answer.dispatch() == null && !answer.provenInfeasible();
        return answer;
    }

    /** Whether a question so far has gone unanswered, for want of work or of time. */
    boolean undecided() {
        return undecided || control.stopped();
    }

    /** The least count of first periods that is proven impossible, given a count that is. */
    int fewestImpossible(Problem problem, int impossible) {
        int low = 0;
        int high = impossible;
        // The period just before is tried first: most often it is fine, and that ends the search.
        for (int count = high - 1; low + 1 < high && !control.stopped(); count = (low + high) / 2) {
            if (findAny(firstPeriods(problem, count)).provenInfeasible()) {
                high = count;
            } else {
                low = count;
            }
        }
        return high;
    }

    /**
     * The least power that the last period must be given ({@code direction} 1) or relieved of (−1), once the earlier ones
     * are met. The renewables stand in for that power, with a price on it; null when no amount would do.
     */
    @Nullable
    Miss imbalance(Problem problem, int direction) {
        Period last = problem.period(problem.periodCount() - 1);
        double[] extreme = problem.units().stream()
                .mapToDouble(unit -> direction > 0 ? unit.minMw() : unit.maxMw())
                .toArray();
        double limit = direction > 0 ? last.renewableMaxMw() : last.renewableMinMw();
        double rest = last.demandMw() - limit;
        double most = Math.max(0, direction * (rest - problem.losses().deliveredMw(extreme))) + MARGIN_MW;
        Period open = new Period(
                rest, direction > 0 ? 0 : -most, direction > 0 ? most : 0, direction, Double.POSITIVE_INFINITY);
        List<Period> unpriced = problem.periods().stream()
                .map(period -> new Period(
                        period.demandMw(), period.renewableMinMw(), period.renewableMaxMw(), 0, period.emissionCap()))
                .toList();
        Goal goal = new Goal(0, 0, 1);
        Answer answer =
                HorizonSolver.solve(withLast(problem.withPeriods(unpriced), ignored -> open), goal, effort, control);
        return answer.provenInfeasible() ? null : miss(answer, problem.hours(), goal.offset(open, problem.losses()));
    }

    /** The least emission rate of the last period, less its cap. */
    Miss hourlyExcess(Problem problem) {
        double cap = problem.period(problem.periodCount() - 1).emissionCap();
        Problem uncapped = withLast(problem, period -> period.withEmissionCap(Double.POSITIVE_INFINITY));
        return miss(HorizonSolver.leastLastEmission(uncapped, effort, control), 1, cap);
    }

    /** The least emission over the horizon, less its cap. */
    Miss totalExcess(Problem problem) {
        Problem uncapped = problem.withEmissionCapTotal(Double.POSITIVE_INFINITY);
        return miss(HorizonSolver.solve(uncapped, Goal.EMISSION, effort, control), 1, problem.emissionCapTotal());
    }

    private static Miss miss(Answer answer, double hours, double zero) {
        double reached = answer.value() / hours - zero;
        double least = answer.bound() / hours - zero;
        boolean exact = answer.dispatch() != null && (answer.provenWithin(1e-7) || reached - least <= 1e-4 * reached);
        return new Miss(exact ? reached : Double.isFinite(least) ? Math.max(0, least) : 0, exact, answer.dispatch());
    }
}
