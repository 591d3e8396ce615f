package dev.windlass.study;

import dev.windlass.model.Algorithm;
import dev.windlass.model.Request;
import dev.windlass.solver.Answer;
import dev.windlass.solver.Control;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Effort;
import dev.windlass.solver.Front;
import dev.windlass.solver.FrontPoint;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import dev.windlass.solver.auto.AutoSolver;
import dev.windlass.solver.papers.PaperAlgorithms;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * What an algorithm came back with, not yet checked.
 *
 * @param points one schedule, or a front by rising value
 * @param infeasible whether it is proven that no schedule exists
 */
record Findings(List<FrontPoint> points, boolean infeasible) {
    /** A paper's algorithm proves nothing, so {@code auto} runs first, briefly, for the bounds alone. */
    private static final double BOUND_EFFORT = 0.2;

    private static final double BOUND_SHARE_OF_TIME = 0.4;
    private static final int BOUND_FRONT_POINTS = 20;

    /** A cap this fraction over a schedule's emission admits it in any order of summing. */
    private static final double CAP_ROUNDING = 1e-12;

    private static final Findings INFEASIBLE = new Findings(List.of(), true);

    static Findings of(Problem problem, Request request, Monitor monitor) {
        Goal goal = Goal.of(request.study().objective());
        Effort effort = Effort.of(request.solver());
        if (request.solver().algorithm() != Algorithm.AUTO) {
            return ofPaper(problem, goal, request, monitor);
        }
        if (request.study().objective().asksForFront()) {
            Front front = AutoSolver.front(problem, goal, request.study().frontPoints(), effort, monitor);
            return new Findings(front.points(), front.infeasible());
        }
        Answer answer = AutoSolver.solve(problem, goal, effort, monitor);
        Dispatch dispatch = answer.dispatch();
        return new Findings(
                dispatch == null ? List.of() : List.of(point(problem, goal, dispatch, emission -> answer.bound())),
                answer.provenInfeasible());
    }

    private static Findings ofPaper(Problem problem, Goal goal, Request request, Monitor monitor) {
        Effort effort = new Effort(
                request.solver().gap() / 10, BOUND_EFFORT, request.solver().seed());
        Control brief = monitor.until(BOUND_SHARE_OF_TIME);
        boolean asksForFront = request.study().objective().asksForFront();
        if (asksForFront && problem.periodCount() > 1) {
            Front front = AutoSolver.front(problem, goal, BOUND_FRONT_POINTS, effort, brief);
            double overall = front.boundAt().applyAsDouble(Double.MAX_VALUE);
            return front.infeasible()
                    ? INFEASIBLE
                    : withBounds(problem, goal, request, monitor, overall, front.boundAt());
        }
        Answer overall = AutoSolver.solve(problem, goal, effort, brief);
        if (overall.provenInfeasible()) {
            return INFEASIBLE;
        }
        Effort each = effort.times(1.0 / request.study().frontPoints());
        DoubleUnaryOperator boundAt = emission -> !asksForFront || monitor.stopped()
                ? overall.bound()
                : AutoSolver.solve(
                                problem.withEmissionCapTotal(emission + CAP_ROUNDING * Math.abs(emission)),
                                goal,
                                each,
                                monitor.silent())
                        .bound();
        return withBounds(problem, goal, request, monitor, overall.bound(), boundAt);
    }

    /** Runs the paper's algorithm, and gives each of its schedules the bound at its emission. */
    private static Findings withBounds(
            Problem problem, Goal goal, Request request, Monitor monitor, double overall, DoubleUnaryOperator boundAt) {
        monitor.report(0, Double.POSITIVE_INFINITY, overall);
        List<FrontPoint> points = PaperAlgorithms.solve(problem, request.study(), request.solver(), monitor).stream()
                .map(dispatch ->
                        point(problem, goal, dispatch, emission -> tighter(overall, boundAt.applyAsDouble(emission))))
                .toList();
        return new Findings(points, false);
    }

    /** A point that rounding puts a hair under the least emission has no exact schedule to compare with, and so no bound of its own. */
    private static double tighter(double overall, double atEmission) {
        return Double.isFinite(atEmission) ? Math.max(overall, atEmission) : overall;
    }

    private static FrontPoint point(Problem problem, Goal goal, Dispatch dispatch, DoubleUnaryOperator boundAt) {
        double emission = problem.value(Goal.EMISSION, dispatch);
        return new FrontPoint(dispatch, problem.value(goal, dispatch), emission, boundAt.applyAsDouble(emission));
    }
}
