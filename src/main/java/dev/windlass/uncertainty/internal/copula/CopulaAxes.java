package dev.windlass.uncertainty.internal.copula;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * Writes correlated normal scores as a sum of axes, each times an independent standard normal variable. The main axis
 * is the one along which total output moves most. A singular matrix simply has fewer axes.
 */
final class CopulaAxes {
    private static final double NO_VARIANCE = 1e-11;

    /** Small sources keep at least this weight, so that their axes are not lost to rounding. */
    private static final double LEAST_WEIGHT = 0.05;

    /** Where the weighted scores cancel down to this share of their variance, their sum is no guide. */
    private static final double CANCELLED = 1e-3;

    private final double[] main;
    private final double[][] others;

    /** @param sizes how much each source's score moves the total, on any scale */
    CopulaAxes(double[][] correlation, double[] sizes) {
        RealMatrix given = MatrixUtils.createRealMatrix(correlation);
        RealMatrix matrix = given.add(given.transpose()).scalarMultiply(0.5);
        RealVector size = new ArrayRealVector(sizes);
        double largest = Math.max(size.getMaxValue(), Double.MIN_NORMAL);
        RealVector weights = size.map(value -> value / largest);
        RealVector floored = weights.map(weight -> Math.max(LEAST_WEIGHT, weight));
        RealVector covariances = matrix.operate(weights);
        double variance = covariances.dotProduct(weights);
        RealVector axis = variance > CANCELLED * weights.dotProduct(weights)
                ? covariances.mapDivide(Math.sqrt(variance))
                : principalAxes(matrix, floored).get(0);
        main = axis.toArray();
        others = principalAxes(matrix.subtract(axis.outerProduct(axis)), floored).stream()
                .map(RealVector::toArray)
                .toArray(double[][]::new);
    }

    int sources() {
        return main.length;
    }

    double main(int source) {
        return main[source];
    }

    int otherCount() {
        return others.length;
    }

    /** Adds a multiple of one of the other axes, which are in order of falling importance. */
    void addOther(int axis, double factor, double[] scores) {
        double[] direction = others[axis];
        for (int source = 0; source < scores.length; source++) {
            scores[source] += factor * direction[source];
        }
    }

    private static List<RealVector> principalAxes(RealMatrix covariance, RealVector weights) {
        int size = weights.getDimension();
        // The unit added to the diagonal spares the decomposition a cluster of eigenvalues at 0.
        RealMatrix shifted = MatrixUtils.createRealIdentityMatrix(size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                shifted.addToEntry(i, j, covariance.getEntry(i, j) * (weights.getEntry(i) * weights.getEntry(j)));
            }
        }
        EigenDecompositionSymmetric eigen = new EigenDecompositionSymmetric(shifted);
        List<RealVector> axes = new ArrayList<>();
        IntStream.range(0, size)
                .filter(k -> eigen.getEigenvalue(k) - 1 > NO_VARIANCE)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -eigen.getEigenvalue(k)))
                .forEach(k -> axes.add(eigen.getEigenvector(k)
                        .mapMultiply(Math.sqrt(eigen.getEigenvalue(k) - 1))
                        .ebeDivide(weights)));
        return axes;
    }
}
