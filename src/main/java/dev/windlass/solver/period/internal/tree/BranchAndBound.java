package dev.windlass.solver.period.internal.tree;

import dev.windlass.solver.Control;
import dev.windlass.solver.period.internal.Box;
import dev.windlass.solver.period.internal.PeriodModel;
import dev.windlass.solver.period.internal.relaxation.Knapsack;
import org.jspecify.annotations.Nullable;

/** Branch and bound: takes the open box with the least bound, and dives from it while that stays promising. */
public final class BranchAndBound {
    /** How much the work must grow before the next knapsack, and before one that cannot be finer. */
    private static final int KNAPSACK_WAIT = 2;

    private static final int SPENT_KNAPSACK_WAIT = 16;

    /** Without a dispatch, the search goes on past its budget for this many nodes for each source. */
    private static final int GRACE_NODES = 40;

    private static final long GRACE_WORK = 200_000_000;
    private static final long FIRST_KNAPSACK_WORK = 1_000_000;
    private static final long REPORT_EVERY = 10_000_000;

    /** A dive ends once its bound has crossed this share of the gap. */
    private static final double DIVE_SHARE = 0.5;

    /**
     * In rates per hour, without the goal's offset.
     *
     * @param bound infinite when no dispatch exists; equal to the value when only rounding parts them. One above
     *     the value is false, and is left for the checker to see
     */
    @SuppressWarnings("ArrayRecordComponent") // Handed over once, and never compared.
    record Result(double @Nullable [] mw, double value, double bound) {}

    private final PeriodModel model;
    private final Budget budget;
    private final Control control;
    private final Incumbent incumbent;
    private final Tree tree;
    private final NodeSolver solver;
    private final long workBefore;

    private long nodes;
    private long nextReport;
    private long nextKnapsack = FIRST_KNAPSACK_WORK;

    /** A bound on the whole problem, whatever the tree says. */
    private double knapsackBound = Double.NEGATIVE_INFINITY;

    /** The least bound of the boxes that were closed while they might hold a dispatch. */
    private double closedBound = Double.POSITIVE_INFINITY;

    private BranchAndBound(PeriodModel model, Budget budget, Control control) {
        this.model = model;
        this.budget = budget;
        this.control = control;
        Box box = new Box(model);
        incumbent = new Incumbent(model, budget);
        tree = new Tree(box, model.meter);
        solver = new NodeSolver(model, box, incumbent);
        workBefore = model.meter.work();
    }

    /** @param control hears of rates per hour, without the goal's offset */
    static Result run(PeriodModel model, double @Nullable [] start, Budget budget, Control control) {
        if (model.hasEmptyWindow()) {
            return new Result(null, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        BranchAndBound search = new BranchAndBound(model, budget, control);
        if (start != null) {
            search.incumbent.startFrom(start);
        }
        return search.explore();
    }

    private Result explore() {
        Node root = new Node(model.fleet.usualLambda, 0);
        tree.add(root);
        while (Math.max(knapsackBound, tree.leastBound()) < incumbent.cutoff() && !exhausted()) {
            if (work() >= nextKnapsack && nodes > 0) {
                packKnapsack(root);
            } else {
                dive(tree.poll());
            }
            report();
        }
        double bound = bound();
        double above = bound - incumbent.value();
        boolean closed = above >= -incumbent.rounding(solver.mostLambda)
                && above <= incumbent.mostUndercut(solver.mostLambda, solver.mostCapPrice);
        return new Result(incumbent.mw(), incumbent.value(), closed ? incumbent.value() : bound);
    }

    private void dive(@Nullable Node from) {
        Node node = from;
        while (node != null) {
            nodes++;
            boolean empty = !tree.enter(node, node != from);
            Branching.Split split = empty ? null : solver.solve(node);
            if (split == null) {
                closedBound = empty ? closedBound : Math.min(closedBound, node.bound);
                tree.close(node);
                return;
            }
            tree.record(node);
            Node lower = node.child(split.source(), Double.NEGATIVE_INFINITY, split.atMw());
            Node upper = node.child(split.source(), split.atMw(), Double.POSITIVE_INFINITY);
            double least = Math.min(node.bound, tree.leastBound());
            tree.add(split.lowerFirst() ? upper : lower);
            node = split.lowerFirst() ? lower : upper;
            if (exhausted()
                    || work() >= nextKnapsack
                    || node.bound - least > DIVE_SHARE * (incumbent.cutoff() - least)) {
                tree.add(node);
                return;
            }
        }
    }

    /** Now and then spends as much work again on a knapsack, so that it is finer each time. */
    private void packKnapsack(Node root) {
        double known = incumbent.value();
        Knapsack knapsack = solver.knapsack(root);
        if (knapsack != null) {
            knapsackBound = Math.max(knapsackBound, knapsack.bound(Math.min(work(), budget.work() - work())));
            double[] point = model.meter.stopped() ? null : knapsack.point();
            if (point != null) {
                incumbent.offer(point, root.lambda, root.capPrice);
            }
        }
        boolean spent = knapsack != null && knapsack.finest() && incumbent.value() == known;
        nextKnapsack = (spent ? SPENT_KNAPSACK_WAIT : KNAPSACK_WAIT) * work();
    }

    private long work() {
        return model.meter.work() - workBefore;
    }

    private double bound() {
        double bound = Math.max(knapsackBound, Math.min(closedBound, tree.leastBound()));
        return bound >= model.ceiling() && !incumbent.exists()
                ? Double.POSITIVE_INFINITY
                : Math.min(bound, model.ceiling());
    }

    private boolean exhausted() {
        if (model.meter.stopped() || tree.full()) {
            return true;
        }
        long work = work();
        boolean inGrace = !incumbent.exists() && nodes < (long) GRACE_NODES * model.size && work < GRACE_WORK;
        return nodes > 0 && !inGrace && (nodes >= budget.nodes() || work >= budget.work());
    }

    private void report() {
        long work = work();
        if (work >= nextReport) {
            nextReport = work + REPORT_EVERY;
            double ofWork = (double) work / Math.max(1, budget.work());
            double ofNodes = (double) nodes / Math.max(1, budget.nodes());
            control.report(
                    Math.min(1, Math.max(ofWork, ofNodes)), incumbent.value(), Math.min(bound(), incumbent.value()));
        }
    }
}
