package dev.windlass.solver.horizon.internal.algebra;

import dev.windlass.solver.Control;
import dev.windlass.solver.LossModel;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Solves for a Newton step. The sparse matrix is factorised in whichever order is cheaper. The losses' off-diagonal
 * curvature would fill it, so conjugate gradients add that part, with the factors as their preconditioner.
 */
public final class NewtonSolver {
    private static final int MOST_ROUNDS = 15;

    /** The last squared residual, as a fraction of the first. */
    private static final double ENOUGH = 1e-4;

    /** A longer step means that the curvature along it is lost in rounding. */
    private static final double LONGEST_STEP = 1e3;

    public final NewtonMatrix matrix;

    /** The multiple of B that each period adds to H. Its diagonal is in the matrix already. */
    public final double[] lossWeight;

    private final LossModel losses;
    private final Control control;
    private final FactorsByUnit byUnit;
    private @Nullable FactorsByPeriod byPeriod;
    private NewtonMatrix.Factors factors;

    public NewtonSolver(NewtonMatrix matrix, LossModel losses, Control control) {
        this.control = control;
        this.matrix = matrix;
        this.losses = losses;
        lossWeight = new double[matrix.periods];
        byUnit = new FactorsByUnit(matrix);
        factors = byUnit;
    }

    /** False if stopped. */
    public boolean factorise() {
        if (byUnit.prepare() <= FactorsByPeriod.work(matrix) || matrix.periods <= FactorsByUnit.SHORT_HORIZON) {
            factors = byUnit;
        } else {
            byPeriod = byPeriod == null ? new FactorsByPeriod(matrix) : byPeriod;
            factors = byPeriod;
        }
        return factors.factorise(control);
    }

    /** Replaces the right-hand sides of the cells and of the coupling rows by the step. */
    public void solve(double[] cells, double[] rows) {
        factors.solve(cells, rows);
        if (losses.isQuadratic()) {
            addLossCoupling(cells, rows);
        }
    }

    private void addLossCoupling(double[] cells, double[] rows) {
        int count = cells.length;
        double[] residual = new double[count];
        addOffDiagonal(-1, cells, residual);
        double[] direction = new double[count];
        double[] rowDirection = new double[rows.length];
        // The sparse matrix times the direction follows from the residuals, so it is never multiplied out.
        double[] sparseImage = new double[count];
        double[] work = new double[count];
        double[] rowWork = new double[rows.length];
        double enough = 0;
        double previous = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_ROUNDS && !control.stopped(); round++) {
            System.arraycopy(residual, 0, work, 0, count);
            Arrays.fill(rowWork, 0);
            factors.solve(work, rowWork);
            double size = Vectors.dot(residual, work);
            enough = round == 0 ? ENOUGH * size : enough;
            if (Double.isNaN(size) || size <= Math.max(0, enough)) {
                // What is left is either small, or taken up by the multipliers alone.
                Vectors.addTo(rows, 1, rowWork);
                return;
            }
            Vectors.extend(direction, size / previous, work);
            Vectors.extend(rowDirection, size / previous, rowWork);
            Vectors.extend(sparseImage, size / previous, residual);
            previous = size;
            System.arraycopy(sparseImage, 0, work, 0, count);
            addOffDiagonal(1, direction, work);
            double length = size / Vectors.dot(direction, work);
            if (!(length > 0 && length < LONGEST_STEP)) {
                return;
            }
            Vectors.addTo(cells, length, direction);
            Vectors.addTo(rows, length, rowDirection);
            Vectors.addTo(residual, -length, work);
        }
    }

    private void addOffDiagonal(double sign, double[] cells, double[] out) {
        int n = matrix.units;
        double[] period = new double[n];
        for (int t = 0; t < matrix.periods; t++) {
            System.arraycopy(cells, t * n, period, 0, n);
            for (int i = 0; i < n && lossWeight[t] != 0; i++) {
                out[t * n + i] += sign * lossWeight[t] * (losses.rowTimes(i, period) - losses.b(i, i) * period[i]);
            }
        }
    }
}
