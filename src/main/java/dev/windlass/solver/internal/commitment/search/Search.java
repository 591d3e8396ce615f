package dev.windlass.solver.internal.commitment.search;

import dev.windlass.solver.Answer;
import dev.windlass.solver.Control;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.internal.commitment.fleet.Fleet;
import dev.windlass.solver.internal.commitment.fleet.LineWatch;
import dev.windlass.solver.internal.commitment.master.Relaxation;
import dev.windlass.solver.internal.commitment.plant.Fixing;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Runs the stages, each only while the gap is open.
 *
 * <ol>
 *   <li>The {@link Root} gives the first bound.
 *   <li>One worker {@link Dive}s for the first schedule, while the other adds cuts.
 *   <li>Both dive from the root with its cuts.
 *   <li>In turns, one searches {@link Neighbourhoods} of the best schedule, and the other the {@link Tree} or more of those.
 * </ol>
 *
 * There are always two workers, and a turn ends after so much work, so the answer is the same on any number of cores.
 */
public final class Search {
    private static final long FIRST_TURN = 10_000_000;
    private static final long LONGEST_TURN = 150_000_000;

    private final Fleet fleet;
    private final Control control;
    private final Budget budget;

    /** Holds the root and the tree. */
    private final Worker prover;

    private final AtomicBoolean cutsNeedless;
    private double bound = Double.NEGATIVE_INFINITY;

    private Search(Task task, Control control, Relaxation relaxation, AtomicBoolean cutsNeedless) {
        this.control = control;
        this.cutsNeedless = cutsNeedless;
        fleet = task.fleet();
        budget = new Budget(task);
        SplittableRandom random = new SplittableRandom(task.effort().seed());
        prover = new Worker(
                task, relaxation, new LineWatch(fleet), random, () -> cutsNeedless.get() || control.stopped());
    }

    /**
     * The schedule may lie in prohibited zones, which the search knows only by the curves' hulls.
     *
     * @param start a commitment to try first
     */
    public static Answer run(Task task, @Nullable Dispatch start, Control control) {
        AtomicBoolean cutsNeedless = new AtomicBoolean();
        Relaxation relaxation = Relaxation.of(task.fleet(), () -> cutsNeedless.get() || control.stopped());
        if (relaxation == null) {
            return control.stopped() ? Answer.UNKNOWN : Answer.INFEASIBLE;
        }
        Search search = new Search(task, control, relaxation, cutsNeedless);
        search.runStages(start);
        return search.answer(search.prover.incumbent);
    }

    private void runStages(@Nullable Dispatch start) {
        Root root = new Root(prover);
        root.solve();
        prover.relaxation.useBothCores(false);
        if (isSettled(root.node.value, prover)) {
            return;
        }
        diveWhileCutting(root, start);
        if (isSettled(bound, prover)) {
            return;
        }
        Guide guide = new Guide(root.node, prover.mix());
        Worker finder = prover.copy(control::stopped);
        inParallel(() -> dive(prover, root, 0), () -> dive(finder, root, 1));
        if (!isSettled(bound, finder)) {
            takeTurns(root, guide, finder);
        }
    }

    private void diveWhileCutting(Root root, @Nullable Dispatch start) {
        Worker diver = prover.copy(control::stopped);
        Node uncut = root.node;
        Runnable diving = () -> {
            long limit = diver.work() + budget.forFirstSchedule();
            Dive.Manner hurried = new Dive.Manner(root.diveTolerance(), Double.POSITIVE_INFINITY, 0, 0);
            if (start != null) {
                new Dive(diver, held(uncut, start), hurried).goOn(limit);
            }
            new Dive(diver, uncut, hurried).goOn(limit);
            cutsNeedless.set(uncut.value >= diver.enough());
            report(diver.incumbent, 0);
        };
        inParallel(diving, () -> root.cut(prover.work() + budget.forCuts()));
        prover.hear(diver.incumbent);
        // How far interrupted cuts came depends on the clock, so nothing of them may count.
        bound = cutsNeedless.get() ? bound : root.node.value;
    }

    private Node held(Node root, Dispatch schedule) {
        Fixing[] fixings = root.fixings.clone();
        for (int unit = 0; unit < fleet.units().size(); unit++) {
            fixings[unit] = fixings[unit].holding(fleet.commitment(schedule, unit), new BitSet(), fleet.periods());
        }
        return root.child(fixings);
    }

    private void dive(Worker worker, Root root, double noise) {
        new Dive(worker, root.node, new Dive.Manner(root.diveTolerance(), worker.cutoff() - bound, noise, 0))
                .goOn(worker.work() + budget.forDive());
    }

    private void takeTurns(Root root, Guide first, Worker finder) {
        Tree tree = new Tree(prover, first, root.diveTolerance() / 2);
        Neighbourhoods neighbourhoods = new Neighbourhoods(finder, root.node, root.diveTolerance());
        Neighbourhoods others = new Neighbourhoods(prover, root.node, root.diveTolerance());
        long turn = FIRST_TURN;
        boolean proves = true;
        do {
            long proverLimit = prover.work() + turn;
            long finderLimit = finder.work() + turn;
            Guide guide = tree.guide();
            // Where units are small beside the system, as cuts that do not pay show, the gap is mostly the schedule's.
            proves = prover.cutsPay || !proves;
            inParallel(
                    proves ? () -> tree.grow(proverLimit) : () -> others.search(guide, bound, proverLimit),
                    () -> neighbourhoods.search(guide, bound, finderLimit));
            turn = Math.min(LONGEST_TURN, turn + turn / 2);
        } while (!isSettled(tree.bound(), finder) && !tree.isExhausted());
    }

    /** Shares the best schedule, takes in a bound, reports, and returns whether the search is over. */
    private boolean isSettled(double proven, Worker other) {
        prover.hear(other.incumbent);
        other.hear(prover.incumbent);
        bound = Math.max(bound, proven);
        double done = budget.shareUsed(prover.work(), prover.cutoff(), bound);
        report(prover.incumbent, Math.min(1, done));
        return bound >= prover.enough() || done >= 1 || control.stopped();
    }

    private void report(@Nullable Incumbent best, double done) {
        Answer answer = answer(best);
        control.report(done, answer.value(), answer.bound());
    }

    private Answer answer(@Nullable Incumbent best) {
        double proven = bound * fleet.costUnit();
        return best == null
                ? new Answer(null, Double.POSITIVE_INFINITY, proven)
                : new Answer(best.dispatch(), best.value(), proven);
    }

    /** Without a free core, they run in this order. */
    private static void inParallel(Runnable first, Runnable second) {
        ForkJoinTask<?> forked = ForkJoinTask.adapt(second).fork();
        try {
            first.run();
        } finally {
            forked.join();
        }
    }
}
