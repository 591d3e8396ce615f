package dev.windlass.solver.horizon.internal.prices;

import dev.windlass.solver.Control;
import dev.windlass.solver.horizon.internal.algebra.LeastSquares;
import dev.windlass.solver.horizon.internal.cells.Boxes;
import dev.windlass.solver.horizon.internal.cells.Horizon;
import dev.windlass.solver.horizon.internal.cells.Multipliers;
import dev.windlass.solver.internal.curves.UnitShape;
import dev.windlass.solver.internal.linear.LinearModel;
import dev.windlass.solver.internal.linear.LinearSolver;
import dev.windlass.solver.internal.sensitivity.Sensitivity;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The cheapest ways in which an optimum can follow one more MW of a demand or of a cap.
 *
 * <p>Each free move gives the multipliers one equation. Where those settle a row's multiplier, it is the row's price.
 * The other rows are open: a range of multipliers fits, and the next MW costs the given one plus a surcharge, the least
 * that its steps off limits, nodes and ramps cost at their reduced costs.
 */
final class Directions {
    /** Of a target of about 1, this much out of the free moves' reach is not rounding. */
    private static final double OUT_OF_REACH = 1e-9;

    private final ActiveSet active;
    private final Horizon horizon;
    private final Multipliers multipliers;
    private final BitSet open;
    private final LinearModel steps;
    private final double typicalPrice;
    private boolean incomplete;

    /** @param multipliers any that are optimal at the active set's schedule */
    Directions(ActiveSet active, Multipliers multipliers) {
        this.active = active;
        this.multipliers = multipliers;
        horizon = active.horizon;
        typicalPrice = horizon.typicalPrice();
        open = openRows(active);
        steps = active.emptyRows();
    }

    /** A random target's residual is a direction in which the multipliers can move, and is 0 only where none can. */
    private static BitSet openRows(ActiveSet active) {
        SplittableRandom random = new SplittableRandom(1);
        double[] target = new double[active.rows()];
        Arrays.setAll(target, row -> active.binds(row) ? random.nextDouble(1, 2) : 0);
        double[] residual = new LeastSquares(active.freeMoves(), target).residual;
        BitSet open = new BitSet();
        IntStream.range(0, residual.length)
                .filter(row -> !(Math.abs(residual[row]) <= OUT_OF_REACH))
                .forEach(open::set);
        return open;
    }

    /** By row, per MW: infinite where no schedule can follow, and NaN for open rows if the work ran out. */
    double[] surcharges(Control control) {
        double[] surcharges = new double[active.rows()];
        if (open.isEmpty()) {
            return surcharges;
        }
        active.runs.stream().filter(this::touchesOpenRow).forEach(this::addRun);
        addRenewablesAndCaps();
        int[] rows = open.stream().toArray();
        Sensitivity sensitivity = Sensitivity.ofSteps(steps);
        double[] found = sensitivity.surcharges(
                Arrays.stream(rows)
                        .mapToObj(row -> new LinearSolver.Shift(new int[] {row}, new double[] {1}))
                        .toList(),
                control::stopped);
        incomplete = sensitivity.incomplete();
        for (int k = 0; k < rows.length; k++) {
            surcharges[rows[k]] = incomplete ? Double.NaN : typicalPrice * found[k];
        }
        return surcharges;
    }

    boolean incomplete() {
        return incomplete;
    }

    private boolean touchesOpenRow(ActiveSet.Run run) {
        return open.get(active.totalCapRow())
                || IntStream.range(run.from(), run.to()).anyMatch(t -> open.get(t) || open.get(active.hourlyCapRow(t)));
    }

    /** Each binding ramp is a row {@code step(t) − step(t−1) = change of the rise}, and the rise can only leave its limit. */
    private void addRun(ActiveSet.Run run) {
        int firstRamp = steps.rows();
        for (int t = run.from() + 1; t < run.to(); t++) {
            int c = t * horizon.units + run.unit();
            int row = steps.addRow(0, 0);
            if (!active.atRampUp(c)) {
                steps.add(row, addStep(-multipliers.ramp[c]), -1);
            }
            if (!active.atRampDown(c)) {
                steps.add(row, addStep(multipliers.ramp[c]), 1);
            }
        }
        for (int t = run.from(); t < run.to(); t++) {
            for (int sign = -1; sign <= 1; sign += 2) {
                double cost = reducedCost(t, run.unit(), sign);
                if (Double.isFinite(cost)) {
                    int column = addStep(cost);
                    active.addOutput(steps, column, t, run.unit(), sign, open);
                    int rampOut = firstRamp + t - run.from();
                    if (t > run.from()) {
                        steps.add(rampOut - 1, column, sign);
                    }
                    if (t + 1 < run.to()) {
                        steps.add(rampOut, column, -sign);
                    }
                }
            }
        }
    }

    /** Of one MW up or down: the incremental cost on that side, less the output's worth; infinite where it is barred. */
    private double reducedCost(int t, int i, int sign) {
        int c = t * horizon.units + i;
        if (!active.onNode(c)) {
            return 0;
        }
        double mw = active.restingMw(c);
        if (sign > 0 ? mw >= horizon.boxes.high[c] : mw <= horizon.boxes.low[c]) {
            return Double.POSITIVE_INFINITY;
        }
        UnitShape shape = horizon.shape(c);
        int node = sign > 0 ? shape.firstAbove(mw + Boxes.ROUNDING_MW) : shape.firstAbove(mw - Boxes.ROUNDING_MW) - 1;
        if (node < 0 || node >= shape.nodeMw.length || shape.prohibited(mw, shape.nodeMw[node])) {
            return Double.POSITIVE_INFINITY;
        }
        double incrementalCost = horizon.goal.costWeight() * shape.unit.cost().slope(mw, (mw + shape.nodeMw[node]) / 2);
        return sign * (incrementalCost - worth(t, i));
    }

    /** {@code λ / penalty factor − emission price·incremental emission − ramp in + ramp out}. */
    private double worth(int t, int i) {
        int c = t * horizon.units + i;
        double emissionPrice = horizon.emissionWeight[t] + multipliers.hourlyCap[t] + multipliers.totalCap;
        return multipliers.balance[t] * horizon.losses().deliveredShare(i, active.dispatch.unitsMw(t))
                - emissionPrice * active.incrementalEmission(c)
                - multipliers.ramp[c]
                + (t + 1 < horizon.periods ? multipliers.ramp[c + horizon.units] : 0);
    }

    /** Room left unused under a cap costs the cap's multiplier. */
    private void addRenewablesAndCaps() {
        double slope = horizon.fleet.emissionSlope;
        for (int t = 0; t < horizon.periods; t++) {
            double cost = horizon.goal.renewablePrice(horizon.period(t)) - multipliers.balance[t];
            if (open.get(t) && active.renewablesCanRise(t)) {
                steps.add(t, addStep(cost), 1);
            }
            if (open.get(t) && active.renewablesCanFall(t)) {
                steps.add(t, addStep(-cost), -1);
            }
            if (open.get(active.hourlyCapRow(t))) {
                steps.add(active.hourlyCapRow(t), addStep(slope * multipliers.hourlyCap[t]), 1);
            }
        }
        if (open.get(active.totalCapRow())) {
            steps.add(active.totalCapRow(), addStep(slope * multipliers.totalCap), 1);
        }
    }

    /** No step gains at an optimum, so a negative reduced cost is rounding. */
    private int addStep(double reducedCost) {
        return steps.addColumn(Math.max(0, reducedCost) / typicalPrice, 0, Double.POSITIVE_INFINITY);
    }
}
