package dev.windlass.solver.internal.general;

import dev.windlass.solver.Answer;
import dev.windlass.solver.Control;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Effort;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import dev.windlass.solver.internal.formulation.Formulation;
import dev.windlass.solver.internal.formulation.terms.Aim;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Solves any problem, in stages that each run only while the gap is open.
 *
 * <ol>
 *   <li>{@link ConvexRelaxation} settles convex problems, and most infeasible ones.
 *   <li>{@link Redispatch} moves its point to a local optimum on the true curves.
 *   <li>{@link ValvePointSearch} finds a better one.
 *   <li>{@link OuterApproximation} decides the commitment, the zones and the stores' directions, and closes the gap.
 * </ol>
 */
public final class GeneralSolver {
    /** With more cells than this on curves that bend down, binaries cannot raise the bound in any sensible time. */
    private static final int MOST_RIPPLED_CELLS = 60;

    /** Beyond this, at an effort of 1, one search takes minutes and gigabytes. Only the want of a schedule is worth that. */
    private static final int MOST_CELLS = 10_000;

    private final Formulation formulation;
    private final Effort effort;
    private final Incumbent incumbent;

    private GeneralSolver(Formulation formulation, Effort effort, Incumbent incumbent) {
        this.formulation = formulation;
        this.effort = effort;
        this.incumbent = incumbent;
    }

    /** @param start a feasible schedule and a proven bound to go on from, or {@link Answer#UNKNOWN} */
    public static Answer solve(Problem problem, Goal goal, Effort effort, Answer start, Control control) {
        return run(problem, Aim.of(goal), effort, start, control);
    }

    /** The answer's value and bound are the least miss times the period's length. */
    public static Answer leastMiss(Problem problem, Set<Aim.Miss> measured, Effort effort, Control control) {
        return run(problem, Aim.least(measured), effort, Answer.UNKNOWN, control);
    }

    /**
     * Holds a schedule's commitment, and finds the best outputs for it on the true curves.
     *
     * @param commitment need not be feasible in its outputs
     * @param start the answer so far, which the new one is no worse than, and whose bound it keeps
     */
    public static Answer redispatch(
            Problem problem, Goal goal, Effort effort, Dispatch commitment, Answer start, Control control) {
        Incumbent incumbent = new Incumbent(start, effort.gap(), control);
        Formulation held = Formulation.of(problem, Aim.of(goal), commitment);
        try {
            if (held != null) {
                Dispatch local = new Redispatch(held, incumbent).from(commitment, false, control);
                new GeneralSolver(held, effort, incumbent).searchValvePoints(local);
            }
        } catch (CancellationException stopped) {
            return incumbent.answer();
        }
        return incumbent.answer();
    }

    /** A weak bound that needs no solve. */
    public static double floor(Problem problem, Goal goal) {
        Formulation formulation = Formulation.of(problem, Aim.of(goal), null);
        return formulation == null ? Double.POSITIVE_INFINITY : LagrangianBound.floor(formulation);
    }

    private static Answer run(Problem problem, Aim aim, Effort effort, Answer start, Control control) {
        Formulation formulation = Formulation.of(problem, aim, null);
        if (formulation == null) {
            return Answer.INFEASIBLE;
        }
        Incumbent incumbent = new Incumbent(start, effort.gap(), control);
        incumbent.raise(LagrangianBound.floor(formulation));
        try {
            new GeneralSolver(formulation, effort, incumbent).runStages();
        } catch (CancellationException stopped) {
            return incumbent.answer();
        }
        return incumbent.answer();
    }

    private void runStages() {
        Dispatch relaxed = null;
        if (!formulation.problem().hasCommitment() && !incumbent.finished()) {
            relaxed = new ConvexRelaxation(formulation, incumbent).solve(incumbent.dispatch());
            incumbent.advance(0.1);
        }
        if (relaxed != null && !incumbent.finished()) {
            new Redispatch(formulation, incumbent).from(relaxed, false, incumbent.control);
        }
        boolean rippled = rippledCells() > MOST_RIPPLED_CELLS;
        if (rippled && relaxed != null) {
            searchValvePoints(relaxed);
        }
        boolean huge = formulation.cells().size() > effort.scale() * MOST_CELLS;
        boolean worthBinaries = incumbent.dispatch() == null || !(huge || (rippled && relaxed != null));
        if (worthBinaries && !incumbent.finished()) {
            new OuterApproximation(formulation, incumbent, effort).run(!rippled);
        }
        if (worthBinaries || !rippled) {
            searchValvePoints(relaxed);
        }
    }

    private void searchValvePoints(@Nullable Dispatch start) {
        if (!formulation.hasConvexUnits() && formulation.aim().measured().isEmpty()) {
            new ValvePointSearch(formulation, incumbent, effort).run(start);
        }
    }

    private long rippledCells() {
        return formulation.cells().stream()
                .map(formulation::curves)
                .filter(curves -> curves.bends() && !(curves.convexGoal() && curves.convexCapped()))
                .count();
    }
}
