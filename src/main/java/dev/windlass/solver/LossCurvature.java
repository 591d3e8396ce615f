package dev.windlass.solver;

import java.util.Arrays;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionSymmetric;

/** Separable limits on the losses' second-order term: {@code least·Σdᵢ² ≤ dᵀ·B·d ≤ Σ most(i)·dᵢ²} for every d. */
public final class LossCurvature {
    /** Beyond this an eigenvalue takes too long to stay interruptible. */
    private static final int LARGEST_DECOMPOSED = 300;

    private final double least;
    private final double[] most;

    private LossCurvature(double least, double[] most) {
        this.least = least;
        this.most = most;
    }

    public static LossCurvature of(LossModel losses, int units) {
        double[] most = new double[units];
        if (!losses.isQuadratic()) {
            return new LossCurvature(0, most);
        }
        double gershgorin = Double.POSITIVE_INFINITY;
        double norm = 0;
        for (int i = 0; i < units; i++) {
            double radius = 0;
            for (int j = 0; j < units; j++) {
                radius += i == j ? 0 : Math.abs(losses.b(i, j));
            }
            most[i] = losses.b(i, i) + radius;
            gershgorin = Math.min(gershgorin, losses.b(i, i) - radius);
            norm = Math.max(norm, Math.abs(losses.b(i, i)) + radius);
        }
        return new LossCurvature(Math.max(gershgorin, norm * (leastEigenvalue(losses, units, norm) - 1e-11)), most);
    }

    /** Of B over its norm. The caller subtracts far more than the decomposition's rounding. */
    private static double leastEigenvalue(LossModel losses, int units, double norm) {
        double[][] scaled = new double[units][units];
        for (int i = 0; i < units; i++) {
            for (int j = 0; j < units; j++) {
                scaled[i][j] = losses.b(i, j) / norm;
            }
        }
        if (units > LARGEST_DECOMPOSED) {
            return Double.NEGATIVE_INFINITY;
        }
        return Arrays.stream(new EigenDecompositionSymmetric(new Array2DRowRealMatrix(scaled, false)).getEigenvalues())
                .min()
                .orElseThrow();
    }

    /** No more than B's least eigenvalue. */
    public double least() {
        return least;
    }

    /** Whether the losses are convex, to within rounding. */
    public boolean semidefinite() {
        return least >= -1e-9 * Arrays.stream(most).max().orElse(0);
    }

    public double most(int unit) {
        return most[unit];
    }
}
