package dev.windlass.solver.internal.commitment;

import dev.windlass.solver.Answer;
import dev.windlass.solver.Control;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Effort;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import dev.windlass.solver.internal.commitment.fleet.Fleet;
import dev.windlass.solver.internal.commitment.search.Search;
import dev.windlass.solver.internal.commitment.search.Task;
import dev.windlass.solver.internal.curves.UnitShape;
import dev.windlass.solver.internal.general.GeneralSolver;
import dev.windlass.solver.internal.network.Grid;
import java.util.stream.IntStream;

/**
 * Commits units by putting a price on each constraint that they share, so that each unit can plan alone. The prices prove a
 * bound, and a {@link Search} finds schedules near it.
 */
public final class Decomposition {
    /** The share of the gap that the curves' under-estimates may take. */
    private static final double CURVE_SHARE = 0.25;

    private static final double ROUNDING_MW = 1e-6;

    private Decomposition() {}

    /** Losses tie every unit to every other. And the master is dense, so it must have room for its rows, and for cuts. */
    public static boolean serves(Problem problem, Goal goal) {
        Grid grid = problem.grid();
        long rows = problem.periods().stream()
                .mapToLong(period -> (grid == null ? 1 : grid.islandCount())
                        + (period.conditions().hasReserve() ? 1 : 0)
                        + (grid != null
                                        && (period.conditions().sizesReserveByRisk()
                                                || period.conditions().renewableCost() != null)
                                ? 1
                                : 0)
                        + (Double.isFinite(period.emissionCap()) ? 1 : 0))
                .sum();
        return problem.hasCommitment() && !hasLosses(problem) && rows <= Task.MOST_ROWS * 0.9;
    }

    private static boolean hasLosses(Problem problem) {
        return problem.losses().isQuadratic()
                || problem.losses().fixedMw() != 0
                || IntStream.range(0, problem.unitCount())
                        .anyMatch(i -> problem.losses().b0(i) != 0);
    }

    public static Answer solve(Problem problem, Goal goal, Effort effort, Control control) {
        return solve(problem, goal, effort, Answer.UNKNOWN, control);
    }

    /** @param start a feasible schedule and a proven bound to go on from, or {@link Answer#UNKNOWN} */
    public static Answer solve(Problem problem, Goal goal, Effort effort, Answer start, Control control) {
        boolean zoned = problem.units().stream().anyMatch(unit -> unit.zones().count() > 0);
        Task task = new Task(problem, goal, effort, new Fleet(problem, goal, CURVE_SHARE * effort.gap()));
        Answer found = Search.run(task, start.dispatch(), reporting(control, start, zoned));
        Answer best = zoned || found.value() >= start.value() ? start : found;
        best = new Answer(best.dispatch(), best.value(), Math.max(start.bound(), found.bound()));
        Dispatch commitment = found.dispatch();
        return commitment != null && !best.provenWithin(effort.gap()) && (zoned || hasLooseEstimates(task))
                ? GeneralSolver.redispatch(problem, goal, effort, commitment, best, control.silent())
                : best;
    }

    /** Whether better outputs may hide behind a curve's hull, or behind the margin that keeps a cap on curved emission. */
    private static boolean hasLooseEstimates(Task task) {
        return task.problem().units().stream().anyMatch(unit -> !new UnitShape(unit, true).costIsConvex())
                || task.fleet().rows().stream().anyMatch(row -> row.margin() > ROUNDING_MW);
    }

    /** A schedule that may lie in a zone has no value to show. */
    private static Control reporting(Control control, Answer start, boolean zoned) {
        return new Control() {
            @Override
            public boolean stopped() {
                return control.stopped();
            }

            @Override
            public void report(double done, double value, double bound) {
                control.report(
                        done, zoned ? start.value() : Math.min(value, start.value()), Math.max(bound, start.bound()));
            }
        };
    }
}
