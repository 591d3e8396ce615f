package dev.windlass.solver.horizon;

import dev.windlass.solver.LossModel;

/** A {@link ConvexModel} to second order at one point: the Newton matrix, and what the step must make good. */
final class Linearisation {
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

    /** Returns the largest row residual. A little give in every row and cell keeps the matrix regular. */
    double update(double[] x, double[] y, Barrier barrier) {
        int cells = horizon.cells();
        for (int row = 2 * cells; row < residual.length; row++) {
            residual[row] = barrier.level(row);
            matrix.softness[row - 2 * cells] = barrier.softness(row) + 1e-12 / unitStiffness;
        }
        for (int c = 0; c < cells; c++) {
            residual[c] = barrier.level(c) - x[c];
            cellStiffness[c] = 1 / (barrier.softness(c) + 1e-12 / unitStiffness);
            matrix.ground[c] = cellStiffness[c] + model.costCurvature[c] + 1e-9 * unitStiffness;
            gradient[c] = model.costCurvature[c] * x[c] + y[c];
            int ramp = cells + c;
            if (model.rows.live(ramp)) {
                residual[ramp] = barrier.level(ramp) - (x[c] - x[c - horizon.units]);
                matrix.link[c] = 1 / (barrier.softness(ramp) + 1e-10 / unitStiffness);
                gradient[c] += y[ramp];
                gradient[c - horizon.units] -= y[ramp];
            }
        }
        for (int t = 0; t < horizon.periods; t++) {
            addBalance(t, x, y[model.balanceRow(t)]);
            if (emissionMatters) {
                addEmission(t, x, y);
            }
        }
        double largest = 0;
        for (double value : residual) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    /** The price is {@code −y}. Where it is negative the losses' curvature would be too, and is left out. */
    private void addBalance(int t, double[] x, double y) {
        LossModel losses = horizon.losses();
        int n = horizon.units;
        System.arraycopy(x, t * n, periodMw, 0, n);
        double weight = 2 * Math.max(0, -y);

        double delivered = -losses.fixedMw();
        for (int i = 0; i < n; i++) {
            double product = losses.rowTimes(i, periodMw);
            double share = 1 - losses.b0(i) - 2 * product;
            delivered += (share + product) * periodMw[i];
            matrix.gradient[0][t * n + i] = share;
            matrix.ground[t * n + i] +=
                    weight * Math.max(0, losses.b(i, i) - Math.min(0, horizon.fleet.lossCurvature.least(i)));
            gradient[t * n + i] += y * share;
        }
        newton.lossWeight[t] = weight;
        residual[model.balanceRow(t)] -= delivered;
    }

    private void addEmission(int t, double[] x, double[] y) {
        double scale = 1 / horizon.fleet.emissionSlope;
        boolean hourly = model.rowsPerPeriod == 2;
        double caps = (hourly ? y[model.balanceRow(t) + 1] : 0) + (matrix.hasTotalCap ? y[model.totalCapRow()] : 0);
        double weight = horizon.emissionWeight[t] + scale * caps;
        double total = 0;
        for (int i = 0; i < horizon.units; i++) {
            int c = t * horizon.units + i;
            model.emission(c, horizon.unit(c).emission(), x[c], emission);
            total += scale * emission[0];
            matrix.gradient[1][c] = scale * emission[1];
            gradient[c] += weight * emission[1];
            matrix.ground[c] += Math.max(0, weight) * emission[2];
        }
        if (hourly) {
            residual[model.balanceRow(t) + 1] -= total;
        }
        if (matrix.hasTotalCap) {
            residual[model.totalCapRow()] -= total;
        }
    }
}
