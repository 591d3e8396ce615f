package dev.windlass.solver;

import java.util.stream.IntStream;

/** Diagonal matrices on either side of the loss matrix: {@code Σ least(i)·dᵢ² ≤ dᵀ·B·d ≤ Σ most(i)·dᵢ²} for every d. */
public final class LossCurvature {
    /** Covers the rounding of a Cholesky factorisation of a matrix whose entries are about 1. */
    private static final double MARGIN = 1e-9;

    private static final int MOST_BISECTIONS = 16;
    private static final double MOST_OPERATIONS = 1e9;

    private final LossModel losses;
    private final double[] least;
    private final double[] most;
    private final double[] scale;

    /** When stopped, it settles for weaker limits, which still hold. */
    LossCurvature(LossModel losses, int units, Control control) {
        this.losses = losses;
        least = new double[units];
        most = new double[units];
        scale = new double[units];
        if (!losses.isQuadratic()) {
            return;
        }
        // Gershgorin: a diagonally dominant matrix is positive semidefinite.
        for (int i = 0; i < units; i++) {
            double others = 0;
            for (int j = 0; j < units; j++) {
                others += j == i ? 0 : Math.abs(losses.b(i, j));
            }
            least[i] = losses.b(i, i) - others;
            most[i] = losses.b(i, i) + others;
            scale[i] = Math.max(Math.abs(losses.b(i, i)), others / units);
        }
        raiseLeast(control);
    }

    public double least(int unit) {
        return least[unit];
    }

    public double most(int unit) {
        return most[unit];
    }

    /** Whether the losses are convex, to within rounding. */
    public boolean semidefinite() {
        return IntStream.range(0, least.length).allMatch(i -> least[i] >= -3 * MARGIN * scale[i]);
    }

    /** Seeks the largest share of {@code scale} that B can give up and still factorise, and takes it if it is better. */
    private void raiseLeast(Control control) {
        int[] lossy = IntStream.range(0, scale.length).filter(i -> scale[i] > 0).toArray();
        double proven = Double.POSITIVE_INFINITY;
        double refuted = 1;
        double gershgorin = 0;
        for (int i : lossy) {
            proven = Math.min(proven, least[i] / scale[i]);
            gershgorin += least[i] / scale[i] / lossy.length;
        }
        double bisections = Math.min(MOST_BISECTIONS, 3 + MOST_OPERATIONS / Math.pow(lossy.length, 3));
        for (int step = 0; step < bisections && !control.stopped(); step++) {
            double share = step == 0 && proven < -MARGIN ? -MARGIN : (proven + refuted) / 2;
            if (factorises(lossy, share, control)) {
                proven = share;
            } else {
                refuted = share;
            }
        }
        if (proven > gershgorin) {
            for (int i : lossy) {
                least[i] = (proven - MARGIN) * scale[i];
            }
        }
    }

    /** Cholesky's test, by rows so that it can be stopped. */
    private boolean factorises(int[] lossy, double share, Control control) {
        double[][] factor = new double[lossy.length][];
        for (int i = 0; i < lossy.length; i++) {
            double[] row = new double[i + 1];
            factor[i] = row;
            for (int j = 0; j <= i; j++) {
                double[] other = factor[j];
                double rest = losses.b(lossy[i], lossy[j]) / Math.sqrt(scale[lossy[i]]) / Math.sqrt(scale[lossy[j]]);
                for (int k = 0; k < j; k++) {
                    rest -= row[k] * other[k];
                }
                row[j] = j < i ? rest / other[j] : Math.sqrt(rest - share);
            }
            if (Double.isNaN(row[i]) || row[i] == 0 || (i % 16 == 15 && control.stopped())) {
                return false;
            }
        }
        return true;
    }
}
