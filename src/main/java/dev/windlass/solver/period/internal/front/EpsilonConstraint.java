package dev.windlass.solver.period.internal.front;

import dev.windlass.solver.Answer;
import dev.windlass.solver.Control;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Effort;
import dev.windlass.solver.Front;
import dev.windlass.solver.FrontPoint;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import dev.windlass.solver.period.internal.Fleet;
import dev.windlass.solver.period.internal.Window;
import dev.windlass.solver.period.internal.tree.Budget;
import dev.windlass.solver.period.internal.tree.CappedGoal;
import dev.windlass.solver.period.internal.tree.SearchRunner;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The front of a goal against emission in one period, by the ε-constraint method: it finds the ends, sketches the front
 * between them with quick solves, picks the points that stand best for it, and proves each of those.
 */
public final class EpsilonConstraint {
    /** The finest gap of the search among tied dispatches, and the least share of emission that it must save. */
    private static final double TIE_GAP = 1e-6;

    /** That search's work, as a share of the cheapest end's own. */
    private static final double TIE_WORK = 0.25;

    /** The gap of a sketched point, as a share of an even step between the points asked for. */
    private static final double SKETCH_GAP = 0.02;

    /** No proof takes more of the work that is left. */
    private static final double MOST_PROOF_SHARE = 0.9;

    private static final int SPARE_TRIES = 8;

    /** The progress reported at the cheapest end, and at the start of the sketch, the proofs and the refill. */
    private static final double ENDS_DONE = 0.02;

    private static final double SKETCH_FROM = 0.05;

    private static final double PROOFS_FROM = 0.4;

    private static final double REFILL_FROM = 0.95;

    /** Shares of the work. The ends get more when they are all that is asked for. What a stage leaves passes to the proofs. */
    private static final double END_SHARE = 0.08;

    private static final double LONE_CHEAPEST_SHARE = 0.3;
    private static final double LONE_CLEANEST_SHARE = 0.2;
    private static final double SKETCH_SHARE = 0.2;

    private static final int SKETCH_DENSITY = 4;
    private static final int MOST_EXTRA_SKETCHED = 400;
    private static final int SKETCH_NODES = 30;

    /** Room above the least emission, as a share of it: at the least itself, the cap's multiplier has no limit. */
    private static final double CLEAN_ROOM = 1e-9;

    private final Problem problem;
    private final Goal goal;
    private final Control control;
    private final SearchRunner runner;
    private final Window window;
    private final double cap;
    private final double gap;
    private final double work;

    /** The bound without any cap but the problem's own, which holds for every point. */
    private double overallBound = Double.NEGATIVE_INFINITY;

    private double leastValue = Double.POSITIVE_INFINITY;

    private EpsilonConstraint(Problem problem, Goal goal, Effort effort, Control control) {
        this.problem = problem;
        this.goal = goal;
        this.control = control;
        cap = SearchRunner.onlyCap(problem);
        runner = new SearchRunner(problem);
        window = Window.first(problem);
        gap = effort.gap();
        work = Budget.STANDARD_WORK * effort.scale();
    }

    public static Front front(Problem problem, Goal goal, int points, Effort effort, Control control) {
        EpsilonConstraint tracer = new EpsilonConstraint(problem, goal, effort, control);
        List<FrontPoint> traced = tracer.trace(points);
        double overall = tracer.overallBound;
        return new Front(
                traced,
                traced.isEmpty() && overall == Double.POSITIVE_INFINITY,
                emission -> traced.stream()
                        .filter(point -> point.emission() >= emission)
                        .mapToDouble(FrontPoint::bound)
                        .reduce(overall, Math::max));
    }

    private List<FrontPoint> trace(int points) {
        FrontPoint cheapest = cheapest(points <= 2 ? LONE_CHEAPEST_SHARE : END_SHARE);
        if (cheapest == null) {
            return List.of();
        }
        if (points <= 1) {
            return List.of(cheapest);
        }
        Sketch sketch = new Sketch();
        sketch.add(cheapest, cheapest.emission());
        FrontPoint cleanest = cleanest(cheapest, points == 2 ? LONE_CLEANEST_SHARE : END_SHARE);
        sketch.add(cleanest, cleanest.emission());
        if (points > 2) {
            int sketched = Math.min(SKETCH_DENSITY * points, points + MOST_EXTRA_SKETCHED);
            double roughly = SKETCH_GAP * (cleanest.value() - cheapest.value()) / points / problem.hours();
            fill(
                    sketch,
                    sketched,
                    new Budget(gap, roughly, SKETCH_NODES, (long) (SKETCH_SHARE * work)),
                    SKETCH_FROM,
                    PROOFS_FROM);
        }
        Sketch front = prove(FrontSelection.pick(sketch.points(), points));
        fill(front, points, Budget.of(gap, workLeft()), REFILL_FROM, 1);
        return front.points();
    }

    /** The least value and, among the dispatches that tie for it, the least emission. */
    private @Nullable FrontPoint cheapest(double workShare) {
        Answer best = runner.solveUnderCap(goal, cap, window, null, Budget.of(gap, workShare * work), control.silent());
        if (best.dispatch() == null && !best.provenInfeasible()) {
            best = runner.solveUnderCap(goal, cap, window, null, Budget.of(gap, work / 2), control.silent());
        }
        overallBound = best.bound();
        Dispatch dispatch = best.dispatch();
        if (dispatch == null) {
            return null;
        }
        leastValue = best.value();
        report(ENDS_DONE);
        CappedGoal tieBreak = new CappedGoal(Goal.EMISSION, goal, best.value() / problem.hours());
        Budget budget = Budget.of(Math.max(gap, TIE_GAP), workShare * work * TIE_WORK);
        Dispatch cleaner = runner.solve(tieBreak, window, dispatch, budget, control.silent())
                .dispatch();
        FrontPoint plain = point(dispatch, overallBound);
        FrontPoint tied = cleaner == null ? plain : point(cleaner, overallBound);
        return tied.emission() < plain.emission() - TIE_GAP * Math.abs(plain.emission()) ? tied : plain;
    }

    /** The least emission and, among the dispatches that tie for it, the least value. */
    private FrontPoint cleanest(FrontPoint cheapest, double workShare) {
        CappedGoal goals = new CappedGoal(Goal.EMISSION, Fleet.UNCAPPED, Double.POSITIVE_INFINITY);
        Dispatch dispatch = runner.solve(
                        goals, window, cheapest.dispatch(), Budget.of(gap, workShare * work), control.silent())
                .dispatch();
        FrontPoint least = dispatch == null ? cheapest : point(dispatch, overallBound);
        double room = CLEAN_ROOM * Math.abs(least.emission());
        if (least.emission() + room >= cheapest.emission()) {
            return cheapest;
        }
        FrontPoint eased = under(least.emission() + room, least, Budget.of(gap / 2, workShare * work));
        FrontPoint exact = point(least.dispatch(), eased.bound());
        return proven(exact) ? exact : eased;
    }

    private Sketch prove(List<FrontPoint> picked) {
        Sketch front = new Sketch();
        for (int k = 0; k < picked.size(); k++) {
            FrontPoint point = picked.get(k);
            // Most proofs need far less than an even share, so each may take more.
            double workShare = Math.min(MOST_PROOF_SHARE, 2.0 / (picked.size() - k + 1));
            boolean done = proven(point) || control.stopped();
            front.add(
                    done ? point : under(point.emission(), point, Budget.of(gap, workShare * workLeft())),
                    point.emission());
            report(PROOFS_FROM + (REFILL_FROM - PROOFS_FROM) * (k + 1) / picked.size());
        }
        return front;
    }

    /**
     * Solves in the widest gaps until there are enough points. Gaps may prove empty, so the tries are limited. The
     * budget's work is for all of them.
     */
    private void fill(Sketch sketch, int points, Budget budget, double doneBefore, double doneAfter) {
        long end = runner.work() + budget.work();
        int tries = 2 * (points - sketch.size()) + SPARE_TRIES;
        for (int k = 0; k < tries && sketch.size() < points && !control.stopped(); k++) {
            Sketch.Probe probe = sketch.widestGap();
            if (probe == null) {
                return;
            }
            Budget each = budget.withWork((end - runner.work()) / (1 + points - sketch.size()));
            sketch.add(under(probe.emission(), probe.neighbour(), each), probe.emission());
            report(doneBefore + (doneAfter - doneBefore) * k / tries);
        }
    }

    /** The least value within a total of emission, from a point that keeps it. */
    private FrontPoint under(double emission, FrontPoint start, Budget budget) {
        CappedGoal goals = new CappedGoal(goal, Goal.EMISSION, emission / problem.hours());
        Answer answer = runner.solve(goals, window, start.dispatch(), budget, control.silent());
        Dispatch dispatch = answer.dispatch();
        double known = emission <= start.emission() ? start.bound() : overallBound;
        return dispatch == null ? point(start.dispatch(), known) : point(dispatch, Math.max(answer.bound(), known));
    }

    private FrontPoint point(Dispatch dispatch, double bound) {
        double value = problem.value(goal, dispatch);
        return new FrontPoint(dispatch, value, problem.value(Goal.EMISSION, dispatch), Sketch.boundFor(value, bound));
    }

    private boolean proven(FrontPoint point) {
        return new Answer(point.dispatch(), point.value(), point.bound()).provenWithin(gap);
    }

    private double workLeft() {
        return Math.max(0, work - runner.work());
    }

    private void report(double done) {
        control.report(done, leastValue, overallBound);
    }
}
