package dev.windlass.solver.horizon;

import dev.windlass.solver.Control;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Mehrotra's predictor-corrector method on a {@link ConvexModel}. The losses and the emission curves stay nonlinear, so
 * one solve does the work of a whole sequence of linear programmes.
 */
final class InteriorPoint {
    /** Enough for a schedule's value to nine digits. */
    static final double ROUGH = 1e-9;

    /** Enough for outputs to rest on their limits, and for exact multipliers. */
    static final double FINE = 1e-13;

    private static final int MOST_ITERATIONS = 150;

    private final ConvexModel model;
    private final Horizon horizon;
    private final Rows rows;
    private final Barrier barrier;
    private final NewtonSolver newton;
    private final NewtonMatrix matrix;
    private final int cells;
    private final double sizeMw;
    private final double price;
    private final boolean emissionMatters;
    private final double[] x;
    private final double[] y;
    private final double[] dx;
    private final double[] dy;

    /** The gradient of the Lagrangian, by cell. */
    private final double[] gradient;

    private final double[] expression;
    private final double[] shortOfLevel;
    private final double[] target;

    private InteriorPoint(ConvexModel model, Control control) {
        this.model = model;
        horizon = model.horizon;
        rows = model.rows;
        cells = horizon.cells();
        sizeMw = horizon.fleet.sizeMw;
        price = horizon.typicalPrice();
        emissionMatters = horizon.emissionMatters();
        barrier = new Barrier(rows, model.penalty * sizeMw);
        newton = new NewtonSolver(model, control);
        matrix = newton.matrix;
        x = IntStream.range(0, cells).mapToDouble(barrier::level).toArray();
        dx = new double[cells];
        gradient = new double[cells];
        y = new double[rows.count()];
        dy = new double[rows.count()];
        expression = new double[model.couplingRows];
        shortOfLevel = new double[rows.count()];
        target = new double[rows.count()];
    }

    /** @param precision the mean complementarity to reach, relative to a typical unit's price times its range */
    static ModelPoint solve(ConvexModel model, double precision, Control control) {
        InteriorPoint method = new InteriorPoint(model, control);
        return method.point(method.iterate(precision, control));
    }

    private boolean iterate(double precision, Control control) {
        double goal = precision * price * sizeMw;
        int settling = 0;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double residualMw = linearise();
            double complementarity = barrier.complementarity(0);
            if (complementarity <= goal && (residualMw <= 1e-9 || ++settling > 4)) {
                return true;
            }
            if (control.stopped() || !newton.factorise()) {
                return false;
            }
            double predicted = barrier.complementarity(Math.min(1, direction(0, false)));
            double aim = Math.max(goal / 4, complementarity * Math.pow(predicted / complementarity, 3));
            double longest = direction(Math.min(aim, complementarity), true);
            if (longest < 0.1) {
                // The correction misleads when the predictor was cut short; head for the centre instead.
                longest = direction(Math.max(aim, 0.3 * complementarity), false);
            }
            double length = Math.min(1, 0.995 * longest);
            if (!Double.isFinite(barrier.complementarity(length))) {
                return false;
            }
            advance(length);
        }
        linearise();
        return false;
    }

    /** Evaluates the model at the current point, fills the Newton matrix, and returns the largest row residual. */
    private double linearise() {
        Arrays.fill(expression, 0);
        for (int t = 0; t < horizon.periods; t++) {
            linearisePeriod(t);
        }
        // A little give in every row and cell keeps the matrix regular; it fades with the steps.
        double give = 1e-12 * sizeMw / price;
        double largest = 0;
        for (int row = 0; row < rows.count(); row++) {
            if (!rows.live(row)) {
                continue;
            }
            double softness = barrier.softness(row) + give;
            double value;
            if (row < cells) {
                value = x[row];
                dy[row] = 1 / softness;
                matrix.ground[row] += dy[row] + 1e-9 * price / sizeMw;
            } else if (row < 2 * cells) {
                int c = row - cells;
                value = x[c] - x[c - horizon.units];
                matrix.link[c] = 1 / softness;
            } else {
                value = expression[row - 2 * cells];
                matrix.softness[row - 2 * cells] = softness;
            }
            shortOfLevel[row] = barrier.level(row) - value;
            largest = Math.max(largest, Math.abs(shortOfLevel[row]));
        }
        System.arraycopy(dy, 0, cellStiffness(), 0, cells);
        return largest;
    }
}
