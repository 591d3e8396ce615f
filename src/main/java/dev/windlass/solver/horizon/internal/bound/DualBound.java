package dev.windlass.solver.horizon.internal.bound;

import dev.windlass.solver.Control;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Period;
import dev.windlass.solver.horizon.internal.cells.Boxes;
import dev.windlass.solver.horizon.internal.cells.Horizon;
import dev.windlass.solver.horizon.internal.cells.Multipliers;
import dev.windlass.solver.horizon.internal.convex.ModelPoint;
import dev.windlass.solver.internal.curves.CellMinimum;
import dev.windlass.solver.internal.curves.SafeSum;
import dev.windlass.solver.internal.curves.UnitShape;
import java.util.Arrays;

/**
 * The Lagrangian bound of given multipliers. Balances, caps and ramps are all priced, so each cell is minimised alone,
 * on its true curve. The bound holds whatever the multipliers are and however they were found.
 */
public final class DualBound {
    private static final double LEAST_PROVEN_MISS_MW = 1e-7;

    public final double value;

    /** By cell: how far its term at the centre is above its minimum. The tree splits where this is largest. */
    public final double[] regret;

    private DualBound(double value, double[] regret) {
        this.value = value;
        this.regret = regret;
    }

    /**
     * When stopped, the bound is negative infinity.
     *
     * @param centre where the losses are expanded; the bound is tightest when it is the optimum
     */
    public static DualBound of(Horizon horizon, Multipliers multipliers, Dispatch centre, Control control) {
        CurvatureTransfer transfer = new CurvatureTransfer(horizon, multipliers, centre);
        DualBound plain = evaluate(horizon, multipliers, centre, transfer, control);
        if (!horizon.losses().isQuadratic() || !transfer.cancel()) {
            return plain;
        }
        DualBound transferred = evaluate(horizon, multipliers, centre, transfer, control);
        return transferred.value > plain.value ? transferred : plain;
    }

    /** The bound with every multiplier at 0. Periods that are alike share the work, so it is quick at any size. */
    public static double floor(Horizon horizon) {
        SafeSum sum = new SafeSum();
        for (Period period : horizon.problem.periods()) {
            double price = horizon.goal.renewablePrice(period);
            sum.add(horizon.goal.offset(period, horizon.losses()));
            sum.add(Math.min(price * period.renewableMinMw(), price * period.renewableMaxMw()));
        }
        for (int i = 0; i < horizon.units; i++) {
            UnitShape shape = horizon.fleet.shapes[i];
            CellMinimum cell = new CellMinimum(shape, horizon.goal.costWeight());
            double least = Double.NaN;
            for (int t = 0; t < horizon.periods; t++) {
                if (horizon.boxes.out(t * horizon.units + i)) {
                    continue;
                }
                if (Double.isNaN(least) || horizon.emissionWeight[t] != cell.emissionWeight) {
                    cell.centreMw = shape.nodeMw[0];
                    cell.emissionWeight = horizon.emissionWeight[t];
                    least = cell.over(shape.nodeMw[0], shape.nodeMw[shape.nodeMw.length - 1]);
                }
                sum.add(least);
            }
        }
        return sum.atLeast();
    }

    /** Farkas: if even a goal of 0 has a positive bound, no schedule exists. Misses by a mere rounding do not count. */
    static boolean provesInfeasible(Horizon horizon, ModelPoint point, Control control) {
        Multipliers multipliers = point.multipliers();
        double largestPrice =
                Arrays.stream(multipliers.balance).map(Math::abs).max().orElse(0);
        return of(horizon.withoutGoal(), multipliers, point.outputs(), control).value
                > LEAST_PROVEN_MISS_MW * largestPrice;
    }

    private static DualBound evaluate(
            Horizon horizon, Multipliers multipliers, Dispatch centre, CurvatureTransfer transfer, Control control) {
        double[] regret = new double[horizon.cells()];
        if (control.stopped()) {
            return new DualBound(Double.NEGATIVE_INFINITY, regret);
        }
        int n = horizon.units;
        PeriodTerms terms = new PeriodTerms(horizon, multipliers, centre);
        SafeSum sum = new SafeSum();
        terms.addConstants(sum);
        double[] corner = new double[horizon.cells()];
        for (int c = n; c < corner.length; c++) {
            double rise = centre.unitsMw(c / n)[c % n] - centre.unitsMw(c / n - 1)[c % n];
            double charge = transfer.charge(c / n, c % n);
            if (Math.abs(multipliers.ramp[c]) < charge) {
                // The ramp is too slack to absorb the charge, so its two cells do: |Δ| ≤ |d(t)| + |d(t−1)|.
                corner[c] += charge;
                corner[c - n] += charge;
                charge = 0;
            }
            sum.add(rampTerm(horizon, c, multipliers.ramp[c], charge, rise));
        }
        for (int i = 0; i < n; i++) {
            if (control.stopped()) {
                return new DualBound(Double.NEGATIVE_INFINITY, regret);
            }
            for (int t = 0, c = i; t < horizon.periods; t++, c += n) {
                CellMinimum cell = new CellMinimum(horizon.shape(c), horizon.goal.costWeight());
                cell.centreMw = centre.unitsMw(t)[i];
                cell.emissionWeight = terms.emissionWeight(t);
                cell.slope = terms.slope(t, i)
                        + (t > 0 ? multipliers.ramp[c] : 0)
                        - (t + 1 < horizon.periods ? multipliers.ramp[c + n] : 0);
                cell.curvature = terms.curvature(transfer.weight[t], i);
                cell.corner = corner[c];
                double least = cell.over(horizon.boxes.low[c], horizon.boxes.high[c]);
                regret[c] = cell.value(cell.centreMw) - least;
                sum.add(least);
            }
        }
        return new DualBound(sum.atLeast(), regret);
    }

    /** The least of {@code price·(rise − w) − charge·|w − rise|} over the allowed rises w: concave, so at an end. */
    private static double rampTerm(Horizon horizon, int c, double price, double charge, double rise) {
        Boxes boxes = horizon.boxes;
        double least = Math.max(-boxes.fallMw(c), boxes.low[c] - boxes.high[c - horizon.units]);
        double most = Math.min(boxes.riseMw(c), boxes.high[c] - boxes.low[c - horizon.units]);
        return Math.min(
                price * (rise - least) - charge * Math.abs(least - rise),
                price * (rise - most) - charge * Math.abs(most - rise));
    }
}
