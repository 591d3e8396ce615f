package dev.windlass.solver.internal.commitment.search;

import java.util.concurrent.ForkJoinTask;

/**
 * Shares the last stage between two workers. The prover mostly grows the {@link Tree}, and the finder mostly searches {@link
 * Neighbourhoods}. A turn ends after so much work, never by the clock, so the answer is the same on any number of cores.
 */
final class Turns {
    /** Short turns end an easy search soon; long ones leave a worker less time to wait for the other. */
    private static final long FIRST_TURN = 10_000_000;

    private static final long LONGEST_TURN = 100_000_000;
    private static final double TURN_GROWTH = 1.25;

    /** Once the tree looks able to close the gap, the finder helps with it in all but one of so many turns. */
    private static final int TURNS_PER_SEARCH = 4;

    /** It looks so when this share of the root's gap is left, and the schedule has stood for a third of the turns. */
    private static final double CLOSING_SHARE = 0.5;

    private static final double STANDING_GROWTH = 1.5;

    private final Part prover;
    private final Part finder;
    private final double rootBound;
    private long length = FIRST_TURN;
    private int taken;
    private int lastImproved;

    private record Part(Worker worker, Tree tree, Neighbourhoods neighbourhoods) {
        Part(Worker worker, Guide root, double tolerance) {
            this(worker, new Tree(worker, root), new Neighbourhoods(worker, root.node(), tolerance));
        }

        void work(boolean onTree, Guide guide, double bound, long steps) {
            long limit = worker.work() + steps;
            if (onTree) {
                tree.grow(limit);
            } else {
                neighbourhoods.search(guide, bound, limit);
            }
        }
    }

    Turns(Worker prover, Worker finder, Guide root, double diveTolerance) {
        this.prover = new Part(prover, root, diveTolerance);
        this.finder = new Part(finder, root, diveTolerance);
        this.prover.tree.add(root.node());
        rootBound = root.node().value;
    }

    /** The workers must know the same best schedule. */
    void take() {
        double cost = prover.worker.cutoff();
        double bound = bound();
        taken++;
        boolean small = prover.worker.task.hasSmallTree();
        // Where units are small beside the system, as cuts that do not pay show, the gap is mostly the schedule's.
        boolean proves = small || prover.worker.cutsPay || taken % 2 == 0;
        boolean closing = prover.worker.cutsPay
                && taken > STANDING_GROWTH * lastImproved
                && cost - bound < CLOSING_SHARE * (cost - rootBound);
        boolean helps = small ? taken % (2 * TURNS_PER_SEARCH) != 0 : closing && taken % TURNS_PER_SEARCH != 0;
        prover.tree.share(finder.tree, helps);
        boolean finderOnTree = helps && !finder.tree.isExhausted();
        Guide guide = prover.tree.guide();
        inParallel(
                () -> prover.work(proves, guide, bound, length), () -> finder.work(finderOnTree, guide, bound, length));
        lastImproved = Math.min(prover.worker.cutoff(), finder.worker.cutoff()) < cost ? taken : lastImproved;
        length = Math.min(LONGEST_TURN, (long) (TURN_GROWTH * length));
    }

    double bound() {
        return Math.min(prover.tree.bound(), finder.tree.bound());
    }

    boolean isExhausted() {
        return prover.tree.isExhausted() && finder.tree.isExhausted();
    }

    /** Without a free core, they run in this order. */
    static void inParallel(Runnable first, Runnable second) {
        ForkJoinTask<?> forked = ForkJoinTask.adapt(second).fork();
        try {
            first.run();
        } finally {
            forked.join();
        }
    }
}
