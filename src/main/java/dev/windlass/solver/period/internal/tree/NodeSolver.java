package dev.windlass.solver.period.internal.tree;

import dev.windlass.solver.period.internal.Box;
import dev.windlass.solver.period.internal.Task;
import dev.windlass.solver.period.internal.relaxation.Balance;
import dev.windlass.solver.period.internal.relaxation.Dual;
import dev.windlass.solver.period.internal.relaxation.Knapsack;
import dev.windlass.solver.period.internal.relaxation.Lagrangian;
import dev.windlass.solver.period.internal.relaxation.Misfit;
import dev.windlass.solver.period.internal.relaxation.Trial;
import org.jspecify.annotations.Nullable;

/** Bounds one box, offers its relaxed point as a dispatch, and says where to split it if that does not settle it. */
final class NodeSolver {
    private static final int MOST_ROUNDS = 40;

    /** After this many rounds the anchor of the losses jumps to a local optimum; after twice as many it rests. */
    private static final int PATIENCE = 5;

    private static final double LEAST_SPLIT_MW = 1e-9;

    /** @param lowerFirst whether the part below the cut looks the more promising */
    record Split(int source, double atMw, boolean lowerFirst) {}

    private final Task task;
    private final Box box;
    private final Incumbent incumbent;
    private final Balance balance;
    private final Lagrangian lagrangian;
    private final Dual dual;
    private final Misfit misfit;

    NodeSolver(Task task, Box box, Incumbent incumbent) {
        this.task = task;
        this.box = box;
        this.incumbent = incumbent;
        balance = new Balance(task);
        lagrangian = new Lagrangian(task, balance);
        dual = new Dual(task, lagrangian);
        misfit = new Misfit(task, box, balance);
    }

    /** Raises the node's bound and may trim the box. Returns null when splitting is needless or cannot help. */
    @Nullable
    Split solve(Node node) {
        box.clipPieces();
        placeAnchor(node);
        double sharpness = 1;
        for (int round = 0; ; round++) {
            double tolerance = sharpness * incumbent.tolerance(Double.isFinite(node.bound) ? node.bound : 0);
            Trial trial = dual.maximise(node.price, node.penalty, tolerance / 20, incumbent.cutoff());
            node.bound = trial.bound > node.bound ? trial.bound : node.bound;
            node.price = trial.price;
            node.penalty = trial.penalty;
            if (settled(node)) {
                return null;
            }
            tolerance = sharpness * incumbent.tolerance(node.bound);
            misfit.measure(trial, tolerance / 4);
            double lossErrorMw = balance.measureErrorMw(misfit.mw, trial.price);
            double lossError = lossErrorMw * Math.max(Math.abs(trial.price), 0.01 * task.fleet.usualPrice);

            double matters = Math.max(tolerance / 5 + trial.rounding, misfit.worstShare / 4);
            boolean reanchor = lossError > matters && round % (2 * PATIENCE + 1) < 2 * PATIENCE;
            if ((misfit.refined > matters || reanchor) && round < MOST_ROUNDS && (reanchor || lossError <= matters)) {
                moveAnchor(trial, round);
                continue;
            }
            if (trial.bound + misfit.total < incumbent.value() - incumbent.tolerance(0) / 100) {
                incumbent.offer(misfit.mw, trial.price, trial.penalty);
            }
            if (settled(node)) {
                return null;
            }
            boolean unexplained = !misfit.worstInZone && misfit.total + lossError < tolerance / 2 + 4 * trial.rounding;
            if (unexplained && sharpness > 1e-5 && round < MOST_ROUNDS) {
                sharpness /= 100;
                moveAnchor(trial, round);
                continue;
            }
            return split(node, trial, lossError, unexplained);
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
        Trial trial = new Trial(task.size);
        lagrangian.minimise(root.price, root.penalty, trial);
        return trial.bound < incumbent.value()
                ? new Knapsack(task, balance, lagrangian, trial, incumbent.value())
                : null;
    }

    private boolean settled(Node node) {
        return node.bound >= incumbent.cutoff() || task.meter.stopped();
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
        if (round == PATIENCE) {
            double[] optimum = misfit.mw.clone();
            if (incumbent.polisher.polish(optimum, box.lowMw, box.highMw, trial.price, trial.penalty, true)) {
                if (task.goal(optimum) < incumbent.value()) {
                    incumbent.offer(optimum, trial.price, trial.penalty);
                }
                balance.anchorAt(optimum, box);
                return;
            }
        }
        balance.follow();
    }

    private @Nullable Split split(Node node, Trial trial, double lossError, boolean unexplained) {
        int source = misfit.worst;
        double atMw = misfit.mw[source];
        if (!misfit.worstInZone && lossError > misfit.worstShare && !unexplained) {
            source = balance.worstUnit();
            atMw = (misfit.mw[source] + balance.anchorMw[source]) / 2;
        } else if (unexplained) {
            source = widestBlend(trial);
            double kinkMw = task.fleet.sources[source].arcEndAbove(trial.leastMw(source));
            boolean acrossKink = kinkMw < trial.mostMw(source);
            boolean onlyRounding = node.bound + 100 * trial.rounding >= incumbent.cutoff();
            if (trial.mostMw(source) - trial.leastMw(source) < LEAST_SPLIT_MW || (onlyRounding && !acrossKink)) {
                return null;
            }
            atMw = acrossKink ? kinkMw : (trial.leastMw(source) + trial.mostMw(source)) / 2;
        }
        double low = box.lowMw[source];
        double high = box.highMw[source];
        if (high - low < LEAST_SPLIT_MW) {
            return null;
        }
        if (!misfit.worstInZone) {
            double margin = 1e-3 * (high - low);
            atMw = atMw <= low || atMw >= high
                    ? (low + high) / 2
                    : Math.max(low + margin, Math.min(high - margin, atMw));
        }
        if (incumbent.exists() && !lagrangian.trim(box, trial, incumbent.value())) {
            node.bound = incumbent.value();
            return null;
        }
        if (!balance.isExact()) {
            node.anchorMw = misfit.mw.clone();
        }
        return new Split(source, atMw, atMw - trial.leastMw(source) <= trial.mostMw(source) - atMw);
    }

    private int widestBlend(Trial trial) {
        int widest = 0;
        for (int i = 1; i < task.size; i++) {
            if (trial.mostMw(i) - trial.leastMw(i) > trial.mostMw(widest) - trial.leastMw(widest)) {
                widest = i;
            }
        }
        return widest;
    }
}
