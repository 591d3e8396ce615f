package dev.windlass.solver.period.internal.tree;

import dev.windlass.solver.period.internal.Box;
import dev.windlass.solver.period.internal.PeriodModel;
import dev.windlass.solver.period.internal.relaxation.Dual;
import dev.windlass.solver.period.internal.relaxation.DualityGap;
import dev.windlass.solver.period.internal.relaxation.Knapsack;
import dev.windlass.solver.period.internal.relaxation.Lagrangian;
import dev.windlass.solver.period.internal.relaxation.SeparableBalance;
import dev.windlass.solver.period.internal.relaxation.Trial;
import dev.windlass.solver.period.internal.tree.Branching.Split;
import org.jspecify.annotations.Nullable;

/**
 * Bounds one box, offers its relaxed point as a dispatch, and says where to split it if that does not settle it. The
 * relaxed point's true value exceeds the bound by
 *
 * <pre>error of the parabolas + λ·error of the losses + what the curves' own shape leaves</pre>
 *
 * Further rounds shrink the first two. Only a split helps the third.
 */
final class NodeSolver {
    private static final int MOST_ROUNDS = 40;

    /** The anchor of the losses follows the relaxed point, jumps once to a local optimum, and now and then rests. */
    private static final int ROUNDS_BEFORE_JUMP = 5;

    private static final int ROUNDS_PER_REST = 2 * ROUNDS_BEFORE_JUMP + 1;

    /** The gap allowed, over the error allowed to the multipliers, to the parabolas, and without another round. */
    private static final double GAP_PER_DUAL_ERROR = 20;

    private static final double GAP_PER_FIT_ERROR = 4;
    private static final double GAP_PER_IGNORED_ERROR = 5;

    /** The gap allowed, over the gain that makes a point worth polishing. */
    private static final double GAP_PER_LEAST_GAIN = 100;

    /** An error under this share of what a split would remove is left to the children. */
    private static final double SHARE_LEFT_TO_SPLIT = 0.25;

    /** Errors under this share of the gap allowed do not explain why a box is still open. */
    private static final double EXPLAINING_SHARE = 0.5;

    /** Where nothing explains it, all tolerances shrink by this factor, until they are below a share of the first. */
    private static final double TIGHTENING = 100;

    private static final double TIGHTEST = 1e-5;

    /** What an error in the losses counts for at least, in usual λ. */
    private static final double LEAST_LOSS_WEIGHT = 0.01;

    /** The largest size of either multiplier in any bound so far. */
    double mostLambda;

    double mostCapPrice;

    private final PeriodModel model;
    private final Box box;
    private final Incumbent incumbent;
    private final SeparableBalance balance;
    private final Lagrangian lagrangian;
    private final Dual dual;
    private final DualityGap gap;
    private final Branching branching;

    NodeSolver(PeriodModel model, Box box, Incumbent incumbent) {
        this.model = model;
        this.box = box;
        this.incumbent = incumbent;
        balance = new SeparableBalance(model);
        lagrangian = new Lagrangian(model, balance);
        dual = new Dual(model, lagrangian);
        gap = new DualityGap(model, box, balance);
        branching = new Branching(model, box, balance, gap);
    }

    /** Raises the node's bound and may trim the box. Returns null when splitting is needless or cannot help. */
    @Nullable
    Split solve(Node node) {
        box.clipPieces();
        placeAnchor(node);
        double toleranceScale = 1;
        for (int round = 0; ; round++) {
            Trial trial = raiseBound(node, toleranceScale);
            if (isSettled(node)) {
                return null;
            }
            double tolerance = toleranceScale * incumbent.tolerance(node.bound);
            gap.measure(trial, tolerance / GAP_PER_FIT_ERROR);
            double lossError = lossError(trial);
            if (round < MOST_ROUNDS && anotherRoundHelps(trial, tolerance, lossError, round)) {
                moveAnchor(trial, round);
                continue;
            }
            offerRelaxedPoint(trial);
            if (isSettled(node)) {
                return null;
            }
            if (isExplained(trial, tolerance, lossError)) {
                return trimmed(node, trial, branching.atLargestError(trial, lossError));
            }
            if (round >= MOST_ROUNDS || toleranceScale <= TIGHTEST) {
                return trimmed(node, trial, branching.atWidestTie(trial, node.bound, incumbent.cutoff()));
            }
            toleranceScale /= TIGHTENING;
            moveAnchor(trial, round);
        }
    }

    /**
     * Sets up a knapsack over the whole problem at the root's multipliers. The box is left reset.
     *
     * @return null if that cannot help
     */
    @Nullable
    Knapsack knapsack(Node root) {
        if (!balance.isExact() || !incumbent.exists()) {
            return null;
        }
        box.reset();
        box.clipPieces();
        Trial trial = new Trial(model.size);
        lagrangian.minimise(root.lambda, root.capPrice, trial);
        return trial.bound < incumbent.value()
                ? new Knapsack(
                        model,
                        balance,
                        lagrangian,
                        trial,
                        incumbent.value(),
                        incumbent.tolerance(0) / GAP_PER_FIT_ERROR)
                : null;
    }

    private Trial raiseBound(Node node, double toleranceScale) {
        double tolerance = toleranceScale * incumbent.tolerance(Double.isFinite(node.bound) ? node.bound : 0);
        Trial trial = dual.maximise(node.lambda, node.capPrice, tolerance / GAP_PER_DUAL_ERROR, incumbent.cutoff());
        if (trial.bound > node.bound) {
            node.bound = trial.bound;
        }
        node.lambda = trial.lambda;
        node.capPrice = trial.capPrice;
        mostLambda = Math.max(mostLambda, Math.abs(trial.lambda));
        mostCapPrice = Math.max(mostCapPrice, trial.capPrice);
        return trial;
    }

    private boolean isSettled(Node node) {
        return node.bound >= incumbent.cutoff() || model.meter.stopped();
    }

    /** In the goal's units. */
    private double lossError(Trial trial) {
        double weight = Math.max(Math.abs(trial.lambda), LEAST_LOSS_WEIGHT * model.fleet.usualLambda);
        return balance.measureErrorMw(gap.mw, trial.lambda) * weight;
    }

    /** The losses come first. While their anchor rests, a split gets its turn. */
    private boolean anotherRoundHelps(Trial trial, double tolerance, double lossError, int round) {
        double ignored =
                Math.max(tolerance / GAP_PER_IGNORED_ERROR + trial.rounding, SHARE_LEFT_TO_SPLIT * gap.worstGap);
        boolean anchorRests = (round + 1) % ROUNDS_PER_REST == 0;
        return lossError > ignored ? !anchorRests : gap.refined > ignored;
    }

    private void offerRelaxedPoint(Trial trial) {
        if (trial.bound + gap.total < incumbent.value() - incumbent.tolerance(0) / GAP_PER_LEAST_GAIN) {
            incumbent.offer(gap.mw, trial.lambda, trial.capPrice);
        }
    }

    private boolean isExplained(Trial trial, double tolerance, double lossError) {
        double negligible = EXPLAINING_SHARE * tolerance + Lagrangian.SAFE_ROUNDINGS * trial.rounding;
        return gap.worstInZone || gap.total + lossError >= negligible;
    }

    private void placeAnchor(Node node) {
        if (!balance.isExact()) {
            double[] known = incumbent.mw();
            balance.anchorAt(node.parent != null ? node.parent.anchorMw : known != null ? known : box.lowMw, box);
        }
    }

    /** Straight curves make the relaxed point jump about. If the box is convex, its local optimum is the best anchor. */
    private void moveAnchor(Trial trial, int round) {
        if (balance.isExact()) {
            return;
        }
        if (round == ROUNDS_BEFORE_JUMP) {
            double[] optimum = gap.mw.clone();
            if (incumbent.polisher.polish(optimum, box.lowMw, box.highMw, trial.lambda, trial.capPrice, true)) {
                if (model.goal(optimum) < incumbent.value()) {
                    incumbent.offer(optimum, trial.lambda, trial.capPrice);
                }
                balance.anchorAt(optimum, box);
                return;
            }
        }
        balance.follow();
    }

    /** Readies the box and the node for the split, unless trimming leaves nothing better than the incumbent. */
    private @Nullable Split trimmed(Node node, Trial trial, @Nullable Split split) {
        if (split == null) {
            return null;
        }
        if (incumbent.exists() && !lagrangian.trim(box, trial, incumbent.value())) {
            node.bound = incumbent.value();
            return null;
        }
        if (!balance.isExact()) {
            node.anchorMw = gap.mw.clone();
        }
        return split;
    }
}
