package dev.windlass.solver.papers.repair;

import dev.windlass.model.Tolerances;
import dev.windlass.solver.LossModel;
import dev.windlass.solver.Problem;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Meets one period's demand and losses by letting units, in random order, take up the mismatch. Few units move, so the
 * rest keep the valve points and limits that a search has found for them.
 */
final class Balance {
    private static final int ZONE_CROSSINGS = 12;

    private final LossModel losses;
    private final Window window;
    private final SplittableRandom random;
    private final int[] order;
    private double surplusMw;
    private double toleranceMw;

    Balance(Problem problem, Window window, SplittableRandom random) {
        this.losses = problem.losses();
        this.window = window;
        this.random = random;
        this.order = IntStream.rangeClosed(0, problem.unitCount()).toArray();
    }

    /** Takes allowed outputs within the window, and returns the mismatch that is left: 0 when the balance holds. */
    double restore(double[] mw, double demandMw) {
        surplusMw = losses.deliveredMw(mw) + mw[mw.length - 1] - demandMw;
        toleranceMw = 1e-11 + 1e-15 * demandMw;
        absorb(mw, true, -1);
        absorb(mw, false, -1);
        for (int k = 0; k < ZONE_CROSSINGS && window.zoned() && !closeEnough(); k++) {
            int crossed = crossZone(mw);
            if (crossed < 0) {
                break;
            }
            absorb(mw, false, crossed);
            absorb(mw, false, -1);
        }
        return closeEnough() ? 0 : Math.abs(surplusMw);
    }

    /** Where every unit is at a limit, rounding may leave a trace that none can take up. */
    private boolean closeEnough() {
        return Math.abs(surplusMw) <= Tolerances.MW / 50;
    }

    private void absorb(double[] mw, boolean spareThoseAtLimits, int spared) {
        for (int k = 0; k < order.length && Math.abs(surplusMw) > toleranceMw; k++) {
            int i = drawAt(k);
            boolean atLimit = mw[i] <= window.lowMw[i] || mw[i] >= window.highMw[i];
            if (i != spared && !(spareThoseAtLimits && atLimit)) {
                double share = share(i, mw);
                double wanted = window.clamp(i, mw[i] + balancingStep(share, selfLoss(i)));
                move(
                        mw,
                        i,
                        share,
                        wanted > mw[i]
                                ? window.zones(i).roundDown(wanted)
                                : window.zones(i).roundUp(wanted));
            }
        }
    }

    /** Sends one unit that waits at a zone's edge to the far side, and returns it; -1 when there is none. */
    private int crossZone(double[] mw) {
        for (int k = 0; k < order.length; k++) {
            int i = drawAt(k);
            double share = share(i, mw);
            double wanted = window.clamp(i, mw[i] + balancingStep(share, selfLoss(i)));
            if (window.zones(i).around(wanted) >= 0) {
                move(
                        mw,
                        i,
                        share,
                        wanted > mw[i]
                                ? window.zones(i).roundUp(wanted)
                                : window.zones(i).roundDown(wanted));
                return i;
            }
        }
        return -1;
    }

    /** The root nearest 0 of {@code surplus + share·δ − selfLoss·δ²}, or its vertex when it has no root. */
    private double balancingStep(double share, double selfLoss) {
        double discriminant = share * share + 4 * selfLoss * surplusMw;
        if (discriminant <= 0) {
            return selfLoss == 0 ? 0 : share / (2 * selfLoss);
        }
        return -2 * surplusMw / (share + Math.copySign(Math.sqrt(discriminant), share));
    }

    private void move(double[] mw, int i, double share, double toMw) {
        double step = toMw - mw[i];
        surplusMw += (share - selfLoss(i) * step) * step;
        mw[i] = toMw;
    }

    private double share(int i, double[] mw) {
        return i == order.length - 1 ? 1 : losses.deliveredShare(i, mw);
    }

    private double selfLoss(int i) {
        return i == order.length - 1 ? 0 : losses.b(i, i);
    }

    /** One step of a Fisher-Yates shuffle. */
    private int drawAt(int k) {
        int other = random.nextInt(k, order.length);
        int drawn = order[other];
        order[other] = order[k];
        order[k] = drawn;
        return drawn;
    }
}
