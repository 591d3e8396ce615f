package dev.windlass.solver.auto.internal;

import dev.windlass.model.Tolerances;
import dev.windlass.solver.Answer;
import dev.windlass.solver.Control;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Effort;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Period;
import dev.windlass.solver.Problem;
import dev.windlass.solver.auto.AutoSolver;
import dev.windlass.solver.horizon.HorizonSolver;
import dev.windlass.solver.internal.formulation.terms.Aim;
import dev.windlass.solver.internal.general.GeneralSolver;
import dev.windlass.solver.internal.network.Grid;
import dev.windlass.solver.internal.network.Overload;
import dev.windlass.solver.internal.system.Injections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Questions about a problem's last period, once the earlier ones are met. Where an answer measures a miss, its value and
 * its bound are in the miss's own unit, and it is infeasible if no amount would do.
 */
public final class Probes {
    /** Keeps the stand-in for missing power clear of its own limit. */
    private static final double MARGIN_MW = 1;

    private final Effort effort;
    private final Control control;

    public Probes(Effort effort, Control control) {
        this.effort = effort;
        this.control = control;
    }

    /** Stops at the first schedule, or at the proof that there is none. */
    public Answer findAny(Problem problem) {
        return problem.isThermalOnly()
                ? HorizonSolver.findAny(problem, effort, control)
                : AutoSolver.solve(problem, Aim.NONE.goal(), effort.withGap(1), control);
    }

    /** The least emission over the horizon. */
    public Answer leastEmission(Problem problem) {
        return problem.isThermalOnly()
                ? HorizonSolver.solve(problem, Goal.EMISSION, effort, control)
                : AutoSolver.solve(problem, Goal.EMISSION, effort, control);
    }

    /** The least demand to drop. */
    public Answer shortage(Problem problem) {
        return problem.isThermalOnly() ? thermalImbalance(problem, 1) : least(problem, Aim.Miss.SHORTAGE);
    }

    /** The least power to dump. */
    public Answer surplus(Problem problem) {
        return problem.isThermalOnly() ? thermalImbalance(problem, -1) : least(problem, Aim.Miss.SURPLUS);
    }

    /** The least of both together, for a network that is short in one place and overfed in another. */
    public Answer shortageAndSurplus(Problem problem) {
        return least(problem, Aim.Miss.SHORTAGE, Aim.Miss.SURPLUS);
    }

    public Answer reserveShortage(Problem problem) {
        return least(problem, Aim.Miss.RESERVE);
    }

    /** The MWh that the stores lack at the period's end. */
    public Answer energyShortage(Problem problem) {
        return least(problem, Aim.Miss.STORED_ENERGY);
    }

    /** The least MW by which the lines must pass their limits. */
    public Answer overload(Problem problem) {
        return least(problem, Aim.Miss.OVERLOAD);
    }

    /** The least emission rate, less its cap. */
    public Answer hourlyExcess(Problem problem) {
        if (!problem.isThermalOnly()) {
            return least(problem, Aim.Miss.HOURLY_CAP);
        }
        Period last = problem.lastPeriod();
        Problem uncapped = problem.withLastPeriod(last.withEmissionCap(Double.POSITIVE_INFINITY));
        return rescaled(HorizonSolver.leastLastEmission(uncapped, effort, control), 1, last.emissionCap());
    }

    /** The lines that a schedule overloads in its last period, by falling excess. */
    public List<Overload> overloadedLines(Problem problem, Dispatch dispatch) {
        Grid grid = Objects.requireNonNull(problem.grid());
        double[][] injectionsMw = {Injections.of(problem, dispatch, problem.periodCount() - 1)};
        return grid.overloads(injectionsMw, 10 * Tolerances.MW, true, () -> false).stream()
                .sorted(Comparator.comparingDouble(overload -> -overload.excessMw()))
                .toList();
    }

    private Answer least(Problem problem, Aim.Miss... measured) {
        return rescaled(GeneralSolver.leastMiss(problem, Set.of(measured), effort, control), problem.hours(), 0);
    }

    /** The renewables stand in for the power that is given ({@code direction} 1) or taken (−1), with a price on it. */
    private Answer thermalImbalance(Problem problem, int direction) {
        Period last = problem.lastPeriod();
        double[] extreme = IntStream.range(0, problem.unitCount())
                .mapToDouble(i -> last.limits().out(i)
                        ? 0
                        : direction > 0
                                ? problem.unit(i).minMw()
                                : problem.unit(i).maxMw())
                .toArray();
        double rest = last.demandMw() - (direction > 0 ? last.renewableMaxMw() : last.renewableMinMw());
        double most = Math.max(0, direction * (rest - problem.losses().deliveredMw(extreme))) + MARGIN_MW;
        Period open = new Period(
                rest,
                direction > 0 ? 0 : -most,
                direction > 0 ? most : 0,
                direction,
                Double.POSITIVE_INFINITY,
                last.conditions());
        List<Period> unpriced = problem.periods().stream()
                .map(period -> new Period(
                        period.demandMw(),
                        period.renewableMinMw(),
                        period.renewableMaxMw(),
                        0,
                        period.emissionCap(),
                        period.conditions()))
                .toList();
        Goal goal = new Goal(0, 0, 1);
        Answer answer = HorizonSolver.solve(problem.withPeriods(unpriced).withLastPeriod(open), goal, effort, control);
        return rescaled(answer, problem.hours(), goal.offset(open, problem.losses()));
    }

    private static Answer rescaled(Answer answer, double hours, double zero) {
        return new Answer(answer.dispatch(), answer.value() / hours - zero, answer.bound() / hours - zero);
    }
}
