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
import dev.windlass.solver.period.internal.tree.Question;
import dev.windlass.solver.period.internal.tree.Workshop;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The front of a goal against emission in one period, by the ε-constraint method: it finds the ends, sketches the front
 * between them with quick solves, picks the points that stand best for it, and proves each of those.
 */
public final class EpsilonConstraint {
    /** Shares of the work. What a stage leaves passes to the proofs. */
    private static final double END_SHARE = 0.08;

    private static final double SKETCH_SHARE = 0.2;

    private static final int SKETCH_DENSITY = 4;
    private static final int MOST_EXTRA_SKETCHED = 400;
    private static final int SKETCH_NODES = 30;

    /** Room above the least emission, as a share of it: at the least itself, the cap's multiplier has no limit. */
    private static final double CLEAN_ROOM = 1e-9;

    private final Problem problem;
    private final Goal goal;
    private final Control control;
    private final Workshop workshop;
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
        cap = Workshop.onlyCap(problem);
        workshop = new Workshop(problem);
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
        FrontPoint cheapest = cheapest(points <= 2 ? 0.3 : END_SHARE);
        if (cheapest == null) {
            return List.of();
        }
        if (points <= 1) {
            return List.of(cheapest);
        }
        Sketch sketch = new Sketch();
        sketch.add(cheapest, cheapest.emission());
        FrontPoint cleanest = cleanest(cheapest, points == 2 ? 0.2 : END_SHARE);
        sketch.add(cleanest, cleanest.emission());
        if (points > 2) {
            int sketched = Math.min(SKETCH_DENSITY * points, points + MOST_EXTRA_SKETCHED);
            double roughly = 0.02 * (cleanest.value() - cheapest.value()) / points / problem.hours();
            fill(sketch, sketched, new Budget(gap, roughly, SKETCH_NODES, (long) (SKETCH_SHARE * work)), 0.05, 0.4);
        }
        Sketch front = prove(Spread.pick(sketch.points(), points));
        fill(front, points, Budget.of(gap, workLeft()), 0.95, 1);
        return front.points();
    }

    /** The least value and, among the dispatches that tie for it, the least emission. */
    private @Nullable FrontPoint cheapest(double share) {
        Answer best = workshop.solveUnderCap(goal, cap, window, null, Budget.of(gap, share * work), control.silent());
        if (best.dispatch() == null && !best.provenInfeasible()) {
            best = workshop.solveUnderCap(goal, cap, window, null, Budget.of(gap, work / 2), control.silent());
        }
        overallBound = best.bound();
        Dispatch dispatch = best.dispatch();
        if (dispatch == null) {
            return null;
        }
        leastValue = best.value();
        report(0.02);
        Question tieBreak = new Question(Goal.EMISSION, goal, best.value() / problem.hours());
        Budget budget = Budget.of(Math.max(gap, 1e-6), share * work / 4);
        Dispatch cleaner = workshop.solve(tieBreak, window, dispatch, budget, control.silent())
                .dispatch();
        FrontPoint plain = point(dispatch, overallBound);
        FrontPoint tied = cleaner == null ? plain : point(cleaner, overallBound);
        return tied.emission() < plain.emission() - 1e-6 * Math.abs(plain.emission()) ? tied : plain;
    }

    /** The least emission and, among the dispatches that tie for it, the least value. */
    private FrontPoint cleanest(FrontPoint cheapest, double share) {
        Question question = new Question(Goal.EMISSION, Fleet.NOTHING, Double.POSITIVE_INFINITY);
        Dispatch dispatch = workshop.solve(
                        question, window, cheapest.dispatch(), Budget.of(gap, share * work), control.silent())
                .dispatch();
        FrontPoint least = dispatch == null ? cheapest : point(dispatch, overallBound);
        double room = CLEAN_ROOM * Math.abs(least.emission());
        if (least.emission() + room >= cheapest.emission()) {
            return cheapest;
        }
        FrontPoint eased = under(least.emission() + room, least, Budget.of(gap / 2, share * work));
        FrontPoint exact = point(least.dispatch(), eased.bound());
        return proven(exact) ? exact : eased;
    }

    private Sketch prove(List<FrontPoint> picked) {
        Sketch front = new Sketch();
        for (int k = 0; k < picked.size(); k++) {
            FrontPoint point = picked.get(k);
            // Most proofs need far less than an even share, so each may take more.
            double share = Math.min(0.9, 2.0 / (picked.size() - k + 1));
            boolean done = proven(point) || control.stopped();
            front.add(
                    done ? point : under(point.emission(), point, Budget.of(gap, share * workLeft())),
                    point.emission());
            report(0.4 + 0.55 * (k + 1) / picked.size());
        }
        return front;
    }

    /** Solves in the widest gaps until there are enough points. Gaps may prove empty, so the tries are limited. The budget's work is for all of them. */
    private void fill(Sketch sketch, int points, Budget budget, double doneBefore, double doneAfter) {
        long end = workshop.work() + budget.work();
        int tries = 2 * (points - sketch.size()) + 8;
        for (int k = 0; k < tries && sketch.size() < points && !control.stopped(); k++) {
            Sketch.Probe probe = sketch.widestGap();
            if (probe == null) {
                return;
            }
            Budget each = budget.withWork((end - workshop.work()) / (1 + points - sketch.size()));
            sketch.add(under(probe.emission(), probe.neighbour(), each), probe.emission());
            report(doneBefore + (doneAfter - doneBefore) * k / tries);
        }
    }

    /** The least value within a total of emission, from a point that keeps it. */
    private FrontPoint under(double emission, FrontPoint start, Budget budget) {
        Question question = new Question(goal, Goal.EMISSION, emission / problem.hours());
        Answer answer = workshop.solve(question, window, start.dispatch(), budget, control.silent());
        Dispatch dispatch = answer.dispatch();
        double bound = Math.max(answer.bound(), emission <= start.emission() ? start.bound() : overallBound);
        return point(dispatch == null ? start.dispatch() : dispatch, bound);
    }

    private FrontPoint point(Dispatch dispatch, double bound) {
        double value = problem.value(goal, dispatch);
        return new FrontPoint(dispatch, value, problem.value(Goal.EMISSION, dispatch), Math.min(value, bound));
    }

    private boolean proven(FrontPoint point) {
        return new Answer(point.dispatch(), point.value(), point.bound()).provenWithin(gap);
    }

    private double workLeft() {
        return Math.max(0, work - workshop.work());
    }

    private void report(double done) {
        control.report(done, leastValue, overallBound);
    }
}
