package dev.windlass.solver.period.internal.polish;

import dev.windlass.solver.period.internal.PeriodModel;
import dev.windlass.solver.period.internal.WorkMeter;

/**
 * The sources that are free to move, each on one smooth arc, and the slopes of the constraints along them. Steps are
 * measured in a metric in which a source's flexibility is the inverse of its curvature, as in participation factors.
 */
final class ActiveSet {
    /** The first corrections aim at this share of the rounding allowed, and the later ones at all of it. */
    private static final int FINE_CORRECTIONS = 3;

    private static final double FINE_SHARE = 1.0 / 16;

    /** A point within so many roundings of the cap is on it. */
    private static final double ROUNDINGS_ON_CAP = 4;

    private static final int MOST_CORRECTIONS = 24;

    /** The cap's row is taken for a multiple of the balance's if no more than this share of its norm is left. */
    private static final double DEPENDENT = 1e-22;

    /** The free sources; the arrays below are indexed by place in this list. */
    final int[] free;

    int count;
    boolean onCap;

    final double[] fromMw;
    final double[] toMw;
    final double[] flexibility;
    final double[] deliveryFactor;
    final double[] cappedSlope;

    /** The cap's row less its part along the balance's row, which makes the two orthogonal. */
    private final double[] capRow;

    private final PeriodModel model;
    private double balanceNorm;
    private double capNorm;

    /** The multiple of the balance's row in the cap's. */
    private double overlap;

    ActiveSet(PeriodModel model) {
        this.model = model;
        free = new int[model.size];
        fromMw = new double[model.size];
        toMw = new double[model.size];
        flexibility = new double[model.size];
        deliveryFactor = new double[model.size];
        cappedSlope = new double[model.size];
        capRow = new double[model.size];
    }

    void add(int source, double from, double to) {
        free[count] = source;
        fromMw[count] = from;
        toMw[count] = to;
        flexibility[count++] = to - from;
    }

    void remove(int k) {
        count--;
        free[k] = free[count];
        fromMw[k] = fromMw[count];
        toMw[k] = toMw[count];
        flexibility[k] = flexibility[count];
    }

    void copy(ActiveSet other) {
        count = other.count;
        onCap = other.onCap;
        System.arraycopy(other.free, 0, free, 0, count);
        System.arraycopy(other.fromMw, 0, fromMw, 0, count);
        System.arraycopy(other.toMw, 0, toMw, 0, count);
        System.arraycopy(other.flexibility, 0, flexibility, 0, count);
    }

    double middleMw(int k) {
        return (fromMw[k] + toMw[k]) / 2;
    }

    void linearise(double[] mw) {
        balanceNorm = 0;
        double mixed = 0;
        double wholeCapNorm = 0;
        for (int k = 0; k < count; k++) {
            int i = free[k];
            deliveryFactor[k] = model.deliveryFactor(i, mw);
            cappedSlope[k] = model.hasCap() ? model.fleet.sources[i].capped.slope(mw[i], middleMw(k)) : 0;
            balanceNorm += flexibility[k] * deliveryFactor[k] * deliveryFactor[k];
            mixed += flexibility[k] * deliveryFactor[k] * cappedSlope[k];
            wholeCapNorm += flexibility[k] * cappedSlope[k] * cappedSlope[k];
        }
        overlap = balanceNorm > 0 ? mixed / balanceNorm : 0;
        capNorm = 0;
        for (int k = 0; k < count; k++) {
            capRow[k] = cappedSlope[k] - overlap * deliveryFactor[k];
            capNorm += flexibility[k] * capRow[k] * capRow[k];
        }
        capNorm = onCap && capNorm > DEPENDENT * wholeCapNorm ? capNorm : 0;
        model.meter.add(count * (WorkMeter.CURVE + model.lossWork() / model.size));
    }

    /** The multiple of the cap's row in a gradient, by least squares; {@code otherwise} where that is not determined. */
    double alongCap(double[] gradient, double otherwise) {
        return capNorm > 0 ? weighted(capRow, gradient) / capNorm : otherwise;
    }

    /** The multiple of the balance's row in what is left of a gradient without that multiple of the cap's. */
    double alongBalance(double[] gradient, double alongCap, double otherwise) {
        return balanceNorm > 0 ? weighted(deliveryFactor, gradient) / balanceNorm - overlap * alongCap : otherwise;
    }

    /** Takes out of a gradient what the constraints' rows explain. */
    void project(double[] gradient) {
        double ofCap = alongCap(gradient, 0);
        double ofBalance = alongBalance(gradient, ofCap, 0);
        for (int k = 0; k < count; k++) {
            gradient[k] -= ofBalance * deliveryFactor[k] + ofCap * cappedSlope[k];
        }
    }

    double weighted(double[] first, double[] second) {
        double sum = 0;
        for (int k = 0; k < count; k++) {
            sum += flexibility[k] * first[k] * second[k];
        }
        return sum;
    }

    /** Newton's shortest steps back onto the constraints. A source that reaches the end of its arc stays there. */
    boolean restore(double[] mw) {
        for (int step = 0; step < MOST_CORRECTIONS && count > 0 && !model.meter.stopped(); step++) {
            double shortfall = model.shortfallMw(mw);
            double excess = model.excess(mw);
            double capRounding = model.capRounding(mw);
            onCap |= excess > capRounding;
            boolean balanced = Math.abs(shortfall) <= model.roundingMw * (step < FINE_CORRECTIONS ? FINE_SHARE : 1);
            if (balanced && (!onCap || Math.abs(excess) <= capRounding)) {
                return true;
            }
            linearise(mw);
            if (balanceNorm == 0 || (balanced && capNorm == 0)) {
                break;
            }
            // The least Σ d²/flexibility with  Σ deliveryFactor·d = shortfall  and  Σ cappedSlope·d = −excess.
            double alongBalance = shortfall / balanceNorm;
            double alongCap = capNorm > 0 ? -(excess + overlap * shortfall) / capNorm : 0;
            for (int k = count - 1; k >= 0; k--) {
                double moved = mw[free[k]] + flexibility[k] * (alongBalance * deliveryFactor[k] + alongCap * capRow[k]);
                mw[free[k]] = Math.max(fromMw[k], Math.min(toMw[k], moved));
                if (mw[free[k]] != moved) {
                    remove(k);
                }
            }
        }
        onCap = onCap && model.excess(mw) >= -ROUNDINGS_ON_CAP * model.capRounding(mw);
        return model.feasible(mw);
    }
}
