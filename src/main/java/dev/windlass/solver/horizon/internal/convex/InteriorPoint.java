package dev.windlass.solver.horizon.internal.convex;

import dev.windlass.model.Tolerances;
import dev.windlass.solver.Control;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Period;
import dev.windlass.solver.horizon.internal.algebra.NewtonMatrix;
import dev.windlass.solver.horizon.internal.algebra.NewtonSolver;
import dev.windlass.solver.horizon.internal.cells.Horizon;
import dev.windlass.solver.horizon.internal.cells.Multipliers;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Mehrotra's predictor-corrector method on a {@link ConvexModel}. The losses and the emission curves stay nonlinear, so
 * one solve does the work of a whole sequence of linear programmes.
 */
public final class InteriorPoint {
    /** The final mean complementarity, relative to a typical unit's price times its range. */
    private static final double PRECISION = 1e-13;

    private static final int MOST_ITERATIONS = 150;

    /** Within so many times that, a point is a candidate: the last steps can lose more to rounding than they gain. */
    private static final double NEAR_PRECISION = 1e3;

    /** Once the complementarity is reached, so many more steps may go on the residuals, while no point has converged. */
    private static final int MOST_SETTLING_STEPS = 30;

    /** The largest residual of a row at convergence. */
    private static final double CONVERGED_MW = Tolerances.MW / 2;

    /** The same of the gradient, in typical prices. */
    private static final double CONVERGED_GRADIENT = 1e-6;

    /** A later point is preferred while its residuals are under this fraction of those. */
    private static final double NEGLIGIBLE = 0.01;

    /** A step goes this fraction of the way to the nearest bound. */
    private static final double TO_BOUNDARY = 0.995;

    /** After a step shorter than this, the aim is {@link #CENTRING} times the present complementarity. */
    private static final double SHORT_STEP = 0.1;

    private static final double CENTRING = 0.3;

    private final ConvexModel model;
    private final Horizon horizon;
    private final Barrier barrier;
    private final NewtonSolver newton;
    private final Linearisation linear;
    private final int cells;
    private final double price;
    private final double[] x;
    private final double[] y;
    private final double[] dx;
    private final double[] dy;
    private final double[] target;

    private @Nullable ModelPoint best;
    private double bestError = Double.POSITIVE_INFINITY;

    private InteriorPoint(ConvexModel model, Control control) {
        this.model = model;
        horizon = model.horizon;
        cells = horizon.cells();
        price = horizon.typicalPrice();
        barrier = new Barrier(model.rows, model.breachPrice * horizon.fleet.sizeMw);
        NewtonMatrix matrix =
                new NewtonMatrix(horizon.units, horizon.periods, model.rowsPerPeriod, horizon.hasTotalCap());
        newton = new NewtonSolver(matrix, horizon.losses(), control);
        linear = new Linearisation(model, newton, price);
        x = IntStream.range(0, cells).mapToDouble(barrier::level).toArray();
        dx = new double[cells];
        y = new double[model.rows.count()];
        dy = new double[y.length];
        target = new double[y.length];
    }

    public static ModelPoint solve(ConvexModel model, Control control) {
        InteriorPoint method = new InteriorPoint(model, control);
        method.iterate(control);
        return method.best == null ? method.point(false) : method.best;
    }

    private void iterate(Control control) {
        double goal = PRECISION * price * horizon.fleet.sizeMw;
        int settling = 0;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            linear.update(x, y, barrier);
            double complementarity = barrier.complementarity(0);
            if (complementarity <= NEAR_PRECISION * goal) {
                keepIfBest();
            }
            if (complementarity <= goal && (bestError <= 1 || ++settling > MOST_SETTLING_STEPS)) {
                return;
            }
            if (control.stopped() || !newton.factorise()) {
                return;
            }
            double predicted = barrier.complementarity(Math.min(1, direction(0, false)));
            // Mehrotra: μ·(predicted/μ)³.
            double aim = Math.max(goal / 4, complementarity * Math.pow(Math.min(1, predicted / complementarity), 3));
            double longest = direction(aim, true);
            if (longest < SHORT_STEP) {
                // The correction misleads when the predictor was cut short; head for the centre instead.
                longest = direction(Math.max(aim, CENTRING * complementarity), false);
            }
            double length = Math.min(1, TO_BOUNDARY * longest);
            if (control.stopped() || !Double.isFinite(barrier.complementarity(length))) {
                return;
            }
            advance(length);
        }
    }

    private void keepIfBest() {
        double error = Math.max(
                linear.largestResidualMw() / CONVERGED_MW, linear.largestGradient() / (CONVERGED_GRADIENT * price));
        if (error <= Math.max(bestError, NEGLIGIBLE)) {
            bestError = error;
            best = point(error <= 1);
        }
    }

    /**
     * Finds the Newton direction towards a complementarity, and returns the longest step along it. The rows of cells and
     * ramps are eliminated by {@code Δy = stiffness·(Δexpression − target)}, which leaves the balances and caps.
     */
    private double direction(double complementarity, boolean corrected) {
        System.arraycopy(linear.residual, 0, target, 0, target.length);
        barrier.aim(complementarity, corrected, y, target);
        int n = horizon.units;
        double[] link = newton.matrix.link;
        for (int c = 0; c < cells; c++) {
            double pull = link[c] * target[model.rampRow(c)];
            dx[c] = linear.cellStiffness[c] * target[c] + pull - linear.gradient[c];
            if (c >= n) {
                dx[c - n] -= pull;
            }
        }
        double[] coupling = Arrays.copyOfRange(target, model.firstCouplingRow(), target.length);
        newton.solve(dx, coupling);
        System.arraycopy(coupling, 0, dy, model.firstCouplingRow(), coupling.length);
        for (int c = 0; c < cells; c++) {
            dy[c] = linear.cellStiffness[c] * (dx[c] - target[c]);
            dy[model.rampRow(c)] = c < n ? 0 : link[c] * (dx[c] - dx[c - n] - target[model.rampRow(c)]);
        }
        return barrier.complete(dy);
    }

    private void advance(double length) {
        barrier.advance(length);
        for (int c = 0; c < cells; c++) {
            x[c] += length * dx[c];
        }
        for (int row = 0; row < y.length; row++) {
            y[row] += length * dy[row];
        }
    }

    private ModelPoint point(boolean converged) {
        int n = horizon.units;
        Dispatch outputs = new Dispatch(horizon.periods, n);
        Multipliers multipliers = new Multipliers(horizon.periods, n);
        System.arraycopy(y, model.rampRow(0), multipliers.ramp, 0, cells);
        double breachMw = linear.largestResidualMw();
        for (int t = 0; t < horizon.periods; t++) {
            for (int i = 0; i < n; i++) {
                int c = t * n + i;
                outputs.unitsMw(t)[i] = Math.max(model.rows.low[c], Math.min(model.rows.high(c), x[c]));
            }
            Period period = horizon.period(t);
            double rest = period.demandMw() - horizon.losses().deliveredMw(outputs.unitsMw(t));
            outputs.renewableMw()[t] = period.allowedRenewableMw(rest);
            int row = model.balanceRow(t);
            multipliers.balance[t] = -y[row];
            breachMw += barrier.leftOfFirst(row) + barrier.usedOfLast(row);
            if (model.hasHourlyCaps() && Double.isFinite(period.emissionCap())) {
                multipliers.hourlyCap[t] = Math.max(0, y[model.hourlyCapRow(t)]) / horizon.fleet.emissionSlope;
                breachMw += barrier.usedOfLast(model.hourlyCapRow(t));
            }
        }
        if (horizon.hasTotalCap()) {
            multipliers.totalCap = Math.max(0, y[model.totalCapRow()]) / horizon.fleet.emissionSlope;
            breachMw += barrier.usedOfLast(model.totalCapRow());
        }
        return new ModelPoint(outputs, multipliers, breachMw, converged);
    }
}
