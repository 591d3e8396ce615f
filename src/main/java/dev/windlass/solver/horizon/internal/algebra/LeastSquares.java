package dev.windlass.solver.horizon.internal.algebra;

import dev.windlass.solver.internal.linear.LinearModel;
import java.util.Arrays;

/**
 * The shortest x that brings {@code A·x} nearest to a target, by conjugate gradients on the normal equations. A is a
 * model's matrix, of any rank, with its rows scaled to length 1.
 */
public final class LeastSquares {
    private static final int MOST_STEPS = 400;

    /** The last gradient, as a fraction of the target. */
    private static final double PRECISION = 1e-13;

    /** A shorter row is all rounding, which scaling must not blow up. */
    private static final double SHORTEST_ROW = 1e-6;

    public final double[] solution;

    /** By row, scaled: what no x can reach. It is orthogonal to every column. */
    public final double[] residual;

    private final LinearModel matrix;
    private final double[] rowScale;

    /** @param matrix without costs */
    public LeastSquares(LinearModel matrix, double[] target) {
        this.matrix = matrix;
        rowScale = new double[matrix.rows()];
        for (int k = 0; k < matrix.entries(); k++) {
            rowScale[matrix.entryRow(k)] += matrix.entryValue(k) * matrix.entryValue(k);
        }
        Arrays.setAll(rowScale, row -> rowScale[row] == 0 ? 1 : 1 / Math.max(SHORTEST_ROW, Math.sqrt(rowScale[row])));
        solution = new double[matrix.columns()];
        residual = scaled(target, 1);
        iterate();
    }

    private void iterate() {
        double enough = PRECISION * PRECISION * Vectors.dot(residual, residual);
        double[] direction = new double[solution.length];
        double previous = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS; step++) {
            // Without costs, the reduced costs of −r are Aᵀ·r.
            double[] gradient = matrix.reducedCosts(scaled(residual, -1));
            double size = Vectors.dot(gradient, gradient);
            if (size <= enough) {
                return;
            }
            Vectors.extend(direction, size / previous, gradient);
            previous = size;
            double[] image = scaled(matrix.rowSums(direction), 1);
            double length = size / Vectors.dot(image, image);
            Vectors.addTo(solution, length, direction);
            Vectors.addTo(residual, -length, image);
        }
    }

    private double[] scaled(double[] byRow, double sign) {
        double[] scaled = new double[byRow.length];
        Arrays.setAll(scaled, row -> sign * rowScale[row] * byRow[row]);
        return scaled;
    }
}
