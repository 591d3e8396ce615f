package dev.windlass.solver.period.internal.polish;

import dev.windlass.solver.period.internal.Meter;
import dev.windlass.solver.period.internal.Task;

/**
 * The sources that are free to move, each on one smooth arc, and the slopes of the constraints along them. Steps are
 * measured in a metric in which a source gives way the more easily the straighter its curve is.
 */
final class Face {
    private static final int MOST_CORRECTIONS = 24;
    private static final double DEPENDENT = 1e-22;

    /** The free sources; the arrays below are indexed by place in this list. */
    final int[] free;

    int count;
    boolean onCap;

    final double[] fromMw;
    final double[] toMw;
    final double[] give;
    final double[] share;
    final double[] cappedSlope;

    /** The cap's row less its part along the balance's row, which makes the two orthogonal. */
    private final double[] across;

    private final Task task;
    private double shareNorm;
    private double acrossNorm;
    private double lean;

    Face(Task task) {
        this.task = task;
        free = new int[task.size];
        fromMw = new double[task.size];
        toMw = new double[task.size];
        give = new double[task.size];
        share = new double[task.size];
        cappedSlope = new double[task.size];
        across = new double[task.size];
    }

    void add(int source, double from, double to) {
        free[count] = source;
        fromMw[count] = from;
        toMw[count] = to;
        give[count++] = to - from;
    }

    void remove(int k) {
        count--;
        free[k] = free[count];
        fromMw[k] = fromMw[count];
        toMw[k] = toMw[count];
        give[k] = give[count];
    }

    void copy(Face other) {
        count = other.count;
        onCap = other.onCap;
        System.arraycopy(other.free, 0, free, 0, count);
        System.arraycopy(other.fromMw, 0, fromMw, 0, count);
        System.arraycopy(other.toMw, 0, toMw, 0, count);
        System.arraycopy(other.give, 0, give, 0, count);
    }

    double middleMw(int k) {
        return (fromMw[k] + toMw[k]) / 2;
    }

    void linearise(double[] mw) {
        shareNorm = 0;
        double mixed = 0;
        double cappedNorm = 0;
        for (int k = 0; k < count; k++) {
            int i = free[k];
            share[k] = task.deliveredShare(i, mw);
            cappedSlope[k] = task.hasCap() ? task.fleet.sources[i].capped.slope(mw[i], middleMw(k)) : 0;
            shareNorm += give[k] * share[k] * share[k];
            mixed += give[k] * share[k] * cappedSlope[k];
            cappedNorm += give[k] * cappedSlope[k] * cappedSlope[k];
        }
        lean = shareNorm > 0 ? mixed / shareNorm : 0;
        acrossNorm = 0;
        for (int k = 0; k < count; k++) {
            across[k] = cappedSlope[k] - lean * share[k];
            acrossNorm += give[k] * across[k] * across[k];
        }
        acrossNorm = onCap && acrossNorm > DEPENDENT * cappedNorm ? acrossNorm : 0;
        task.meter.add(count * (Meter.CURVE + task.lossWork() / task.size));
    }

    /** The multiple of the cap's row in a gradient, by least squares; {@code otherwise} where that is not determined. */
    double alongCap(double[] gradient, double otherwise) {
        return acrossNorm > 0 ? weighted(across, gradient) / acrossNorm : otherwise;
    }

    /** The multiple of the balance's row in what is left of a gradient without that multiple of the cap's. */
    double alongBalance(double[] gradient, double alongCap, double otherwise) {
        return shareNorm > 0 ? weighted(share, gradient) / shareNorm - lean * alongCap : otherwise;
    }

    /** Takes out of a gradient what the constraints' rows explain. */
    void project(double[] gradient) {
        double ofCap = alongCap(gradient, 0);
        double ofBalance = alongBalance(gradient, ofCap, 0);
        for (int k = 0; k < count; k++) {
            gradient[k] -= ofBalance * share[k] + ofCap * cappedSlope[k];
        }
    }

    double weighted(double[] first, double[] second) {
        double sum = 0;
        for (int k = 0; k < count; k++) {
            sum += give[k] * first[k] * second[k];
        }
        return sum;
    }

    /** Newton's shortest steps back onto the constraints. A source that reaches the end of its arc stays there. */
    boolean restore(double[] mw) {
        for (int step = 0; step < MOST_CORRECTIONS && count > 0 && !task.meter.stopped(); step++) {
            double shortfall = task.shortfallMw(mw);
            double excess = task.excess(mw);
            double capRounding = task.capRounding(mw);
            onCap |= excess > capRounding;
            boolean balanced = Math.abs(shortfall) <= task.roundingMw / (step < 3 ? 16 : 1);
            if (balanced && (!onCap || Math.abs(excess) <= capRounding)) {
                return true;
            }
            linearise(mw);
            if (shareNorm == 0 || (balanced && acrossNorm == 0)) {
                break;
            }
            double byShare = shortfall / shareNorm;
            double byAcross = acrossNorm > 0 ? -(excess + lean * shortfall) / acrossNorm : 0;
            for (int k = count - 1; k >= 0; k--) {
                double moved = mw[free[k]] + give[k] * (byShare * share[k] + byAcross * across[k]);
                mw[free[k]] = Math.max(fromMw[k], Math.min(toMw[k], moved));
                if (mw[free[k]] != moved) {
                    remove(k);
                }
            }
        }
        onCap = onCap && task.excess(mw) >= -4 * task.capRounding(mw);
        return task.feasible(mw);
    }
}
