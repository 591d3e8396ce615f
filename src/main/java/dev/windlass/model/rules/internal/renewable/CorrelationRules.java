package dev.windlass.model.rules.internal.renewable;

import static dev.windlass.model.Figures.plain;

import dev.windlass.model.Vector;
import dev.windlass.model.rules.Faults;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** What makes a square matrix a correlation matrix. */
final class CorrelationRules {
    /** Lets a singular matrix pass in spite of being written with six decimals. */
    private static final double ROUNDING = 1e-6;

    private CorrelationRules() {}

    static void check(List<Vector> rows, Faults faults) {
        for (int i = 0; i < rows.size(); i++) {
            for (int j = 0; j < rows.size(); j++) {
                double value = rows.get(i).get(j);
                if (i == j && Math.abs(value - 1) > ROUNDING) {
                    faults.at(i)
                            .at(j)
                            .add("A source's correlation with itself is 1, not " + plain(value)
                                    + ". Give correlations, not covariances.");
                } else if (i != j && Math.abs(value) > 1 + ROUNDING) {
                    faults.at(i).at(j).add("The correlation is " + plain(value) + ", but must be from -1 to 1.");
                } else if (j < i && Math.abs(value - rows.get(j).get(i)) > ROUNDING) {
                    faults.at(i)
                            .at(j)
                            .add("The correlation is " + plain(value) + ", but "
                                    + plain(rows.get(j).get(i)) + " across the diagonal. Make the matrix symmetric.");
                }
            }
        }
        if (!rows.isEmpty() && faults.sound()) {
            checkSemidefinite(rows, faults);
        }
    }

    private static void checkSemidefinite(List<Vector> rows, Faults faults) {
        RealMatrix given =
                MatrixUtils.createRealMatrix(rows.stream().map(Vector::toArray).toArray(double[][]::new));
        // The unit added to the diagonal spares the decomposition a cluster of eigenvalues at 0.
        RealMatrix shifted =
                given.add(given.transpose()).scalarMultiply(0.5).add(MatrixUtils.createRealIdentityMatrix(rows.size()));
        double least = Arrays.stream(new EigenDecompositionSymmetric(shifted).getEigenvalues())
                        .min()
                        .orElseThrow()
                - 1;
        if (least < -ROUNDING * Math.sqrt(rows.size())) {
            // Scaling the entries off the diagonal by s moves an eigenvalue from λ to 1 + s·(λ − 1).
            double scale = Math.floor(1e4 / (1 - least)) / 1e4;
            faults.add(
                    "No sources can have these correlations together: the matrix is not positive semidefinite, as it has the eigenvalue "
                            + plain(least)
                            + ". Estimate all pairs from the same hours, or multiply the entries off the diagonal by "
                            + plain(scale) + ".");
        }
    }
}
