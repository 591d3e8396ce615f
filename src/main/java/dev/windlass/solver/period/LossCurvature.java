package dev.windlass.solver.period;

import dev.windlass.solver.LossModel;
import java.util.stream.IntStream;

/**
 * Diagonal matrices on either side of the loss matrix: {@code Σ least·d² ≤ dᵀ·B·d ≤ Σ most·d²} for every d. The last
 * entry, which is the renewables', is 0.
 */
final class LossCurvature {
    /** Covers the rounding of a Cholesky factorisation of a matrix whose entries are about 1. */
    private static final double MARGIN = 1e-9;

    private static final int MOST_BISECTIONS = 16;
    private static final double MOST_OPERATIONS = 1e9;

    /** Spent at any size while the losses are not shown to be convex. */
    private static final int EXTRA_BISECTIONS = 4;

    final double[] least;
    final double[] most;

    private LossCurvature(double[] least, double[] most) {
        this.least = least;
        this.most = most;
    }

    static LossCurvature of(LossModel losses, int units, Meter meter) {
        double[] least = new double[units + 1];
        double[] most = new double[units + 1];
        if (!losses.isQuadratic()) {
            return new LossCurvature(least, most);
        }
        // Gershgorin: a diagonally dominant matrix is positive semidefinite.
        double[] scale = new double[units];
        for (int i = 0; i < units; i++) {
            double others = 0;
            for (int j = 0; j < units; j++) {
                others += j == i ? 0 : Math.abs(losses.b(i, j));
            }
            least[i] = losses.b(i, i) - others;
            most[i] = losses.b(i, i) + others;
            scale[i] = Math.max(Math.abs(losses.b(i, i)), others / units);
        }
        meter.add((long) units * units);
        raise(least, scale, losses, meter);
        return new LossCurvature(least, most);
    }

    /** Seeks the largest share of {@code scale} that B can give up and still factorise, and takes it if it is better. */
    private static void raise(double[] least, double[] scale, LossModel losses, Meter meter) {
        int[] lossy = IntStream.range(0, scale.length).filter(i -> scale[i] > 0).toArray();
        double proven = Double.POSITIVE_INFINITY;
        double refuted = 1;
        double gershgorin = 0;
        for (int i : lossy) {
            proven = Math.min(proven, least[i] / scale[i]);
            gershgorin += least[i] / scale[i] / lossy.length;
        }
        double[][] factor = new double[lossy.length][];
        double affordable = Math.min(MOST_BISECTIONS, Math.floor(MOST_OPERATIONS / Math.pow(lossy.length, 3)));
        for (int step = 0; step < affordable + (proven < -MARGIN ? EXTRA_BISECTIONS : 0) && !meter.stopped(); step++) {
            double share = step == 0 && proven < -MARGIN ? -MARGIN : (proven + refuted) / 2;
            if (factorises(losses, lossy, scale, share, factor, meter)) {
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
    private static boolean factorises(
            LossModel losses, int[] lossy, double[] scale, double share, double[][] factor, Meter meter) {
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
            meter.add((long) i * i / 8);
            if (Double.isNaN(row[i]) || row[i] == 0 || meter.stopped()) {
                return false;
            }
        }
        return true;
    }
}
