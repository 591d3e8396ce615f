package dev.windlass.solver.horizon.internal.convex;

import dev.windlass.solver.LossModel;
import dev.windlass.solver.horizon.internal.algebra.NewtonMatrix;
import dev.windlass.solver.horizon.internal.algebra.NewtonSolver;
import dev.windlass.solver.horizon.internal.algebra.Vectors;
import dev.windlass.solver.horizon.internal.cells.Horizon;

/** A {@link ConvexModel} to second order at one point: the Newton matrix, and what the step must make good. */
final class Linearisation {
    /** A little give in every row keeps the matrix regular. In typical ranges per typical price. */
    private static final double ROW_GIVE = 1e-12;

    private static final double RAMP_GIVE = 1e-10;

    /** So does a little stiffness in every cell, in typical prices per typical range. */
    private static final double CELL_STIFFNESS = 1e-9;

    /** The gradient of the Lagrangian, by cell. */
    final double[] gradient;

    /** The inverse of each cell row's softness. */
    final double[] cellStiffness;

    /** By row: where its segments stand, less its expression. */
    final double[] residual;

    private final ConvexModel model;
    private final Horizon horizon;
    private final NewtonSolver newton;
    private final NewtonMatrix matrix;
    private final boolean emissionMatters;
    private final double unitStiffness;
    private final double[] periodMw;
    private final double[] emission = new double[3];

    Linearisation(ConvexModel model, NewtonSolver newton, double price) {
        this.model = model;
        this.newton = newton;
        horizon = model.horizon;
        matrix = newton.matrix;
        emissionMatters = horizon.emissionMatters();
        unitStiffness = price / horizon.fleet.sizeMw;
        gradient = new double[horizon.cells()];
        cellStiffness = new double[horizon.cells()];
        residual = new double[model.rows.count()];
        periodMw = new double[horizon.units];
    }

    /**
     * The Lagrangian is {@code Σ curvature·x²/2 + Σ y·(expression − level)} over the rows. Each family of rows adds its own
     * part of the gradient, of the matrix and of the residuals.
     */
    void update(double[] x, double[] y, Barrier barrier) {
        for (int row = model.firstCouplingRow(); row < residual.length; row++) {
            residual[row] = barrier.level(row);
            matrix.softness[model.couplingIndex(row)] = barrier.softness(row) + ROW_GIVE / unitStiffness;
        }
        for (int c = 0; c < horizon.cells(); c++) {
            setCell(c, x, y, barrier);
            if (model.rows.live(model.rampRow(c))) {
                addRamp(c, x, y, barrier);
            }
        }
        for (int t = 0; t < horizon.periods; t++) {
            addBalance(t, x, y[model.balanceRow(t)]);
            if (emissionMatters) {
                addEmission(t, x, y);
            }
        }
    }

    double largestResidualMw() {
        return Vectors.largest(residual);
    }

    double largestGradient() {
        return Vectors.largest(gradient);
    }

    /** Row c, whose expression is the output {@code x(c)}. */
    private void setCell(int c, double[] x, double[] y, Barrier barrier) {
        residual[c] = barrier.level(c) - x[c];
        cellStiffness[c] = 1 / (barrier.softness(c) + ROW_GIVE / unitStiffness);
        matrix.ground[c] = cellStiffness[c] + model.costCurvature[c] + CELL_STIFFNESS * unitStiffness;
        gradient[c] = model.costCurvature[c] * x[c] + y[c];
    }

    /** The expression is the rise {@code x(c) − x(before)}. */
    private void addRamp(int c, double[] x, double[] y, Barrier barrier) {
        int row = model.rampRow(c);
        int before = c - horizon.units;
        residual[row] = barrier.level(row) - (x[c] - x[before]);
        matrix.link[c] = 1 / (barrier.softness(row) + RAMP_GIVE / unitStiffness);
        gradient[c] += y[row];
        gradient[before] -= y[row];
    }

    /**
     * The expression is the delivered power, whose slope {@code 1 − b0 − 2·B·x} is the delivery factor, the inverse of the penalty factor. The
     * price is {@code −y}. Where it is negative the losses' curvature would be too, and is left out.
     */
    private void addBalance(int t, double[] x, double y) {
        LossModel losses = horizon.losses();
        int n = horizon.units;
        System.arraycopy(x, t * n, periodMw, 0, n);
        double weight = 2 * Math.max(0, -y);

        double delivered = -losses.fixedMw();
        for (int i = 0; i < n; i++) {
            double product = losses.rowTimes(i, periodMw);
            double deliveryFactor = 1 - losses.b0(i) - 2 * product;
            delivered += (deliveryFactor + product) * periodMw[i];
            matrix.gradient[NewtonMatrix.BALANCE][t * n + i] = deliveryFactor;
            matrix.ground[t * n + i] +=
                    weight * Math.max(0, losses.b(i, i) - Math.min(0, horizon.fleet.lossCurvature.least(i)));
            gradient[t * n + i] += y * deliveryFactor;
        }
        newton.lossWeight[t] = weight;
        residual[model.balanceRow(t)] -= delivered;
    }

    /** The expression of a cap is the emission over its typical slope. The goal may charge for it too. */
    private void addEmission(int t, double[] x, double[] y) {
        double scale = 1 / horizon.fleet.emissionSlope;
        boolean hourly = model.hasHourlyCaps();
        double caps = (hourly ? y[model.hourlyCapRow(t)] : 0) + (matrix.hasTotalCap ? y[model.totalCapRow()] : 0);
        double weight = horizon.emissionWeight[t] + scale * caps;
        double total = 0;
        for (int i = 0; i < horizon.units; i++) {
            int c = t * horizon.units + i;
            model.emission(c, horizon.unit(c).emission(), x[c], emission);
            total += scale * emission[ConvexModel.VALUE];
            matrix.gradient[NewtonMatrix.EMISSION][c] = scale * emission[ConvexModel.SLOPE];
            gradient[c] += weight * emission[ConvexModel.SLOPE];
            matrix.ground[c] += Math.max(0, weight) * emission[ConvexModel.CURVATURE];
        }
        if (hourly) {
            residual[model.hourlyCapRow(t)] -= total;
        }
        if (matrix.hasTotalCap) {
            residual[model.totalCapRow()] -= total;
        }
    }
}
