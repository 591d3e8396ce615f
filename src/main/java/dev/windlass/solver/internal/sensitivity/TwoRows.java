package dev.windlass.solver.internal.sensitivity;

import dev.windlass.solver.internal.linear.LinearModel;
import dev.windlass.solver.internal.linear.LinearSolver;
import java.util.ArrayList;
import java.util.List;

/**
 * A programme over directions with one or two rows, as of a period's balance and its cap. An optimum takes at most two
 * steps, so trying them all spares the call to the engine.
 */
final class TwoRows {
    /** Every pair of steps is tried, so with more columns the engine is the quicker. */
    private static final int MOST_COLUMNS = 500;

    /** Directions whose angle has a smaller sine are parallel, as they are to the engine. */
    private static final double PARALLEL = 1e-7;

    /** A shorter column is rounding. */
    private static final double SHORTEST = 1e-9;

    private final List<Step> steps = new ArrayList<>();
    private final boolean paired;

    /** A direction of length 1, and its cost. */
    private record Step(double first, double second, double cost) {
        double cross(Step other) {
            return first * other.second - second * other.first;
        }
    }

    /** @param directions with rows fixed at 0, each bound of a column at 0 or infinite, and no step that gains */
    TwoRows(LinearModel directions) {
        paired = directions.rows() == 2;
        double[][] columns = new double[directions.columns()][2];
        for (int k = 0; k < directions.entries(); k++) {
            columns[directions.entryColumn(k)][directions.entryRow(k)] += directions.entryValue(k);
        }
        for (int j = 0; j < columns.length; j++) {
            double length = Math.hypot(columns[j][0], columns[j][1]);
            for (double bound : new double[] {directions.columnLow(j), directions.columnHigh(j)}) {
                if (bound != 0 && length > SHORTEST) {
                    double scale = Math.signum(bound) / length;
                    steps.add(new Step(scale * columns[j][0], scale * columns[j][1], scale * directions.cost(j)));
                }
            }
        }
    }

    static boolean serves(LinearModel directions) {
        return directions.rows() == 1 || (directions.rows() == 2 && directions.columns() <= MOST_COLUMNS);
    }

    /** Positive infinity if no steps add up to the shift. */
    double leastCost(LinearSolver.Shift shift) {
        double[] amounts = new double[2];
        for (int k = 0; k < shift.rows.length; k++) {
            amounts[shift.rows[k]] += shift.amounts[k];
        }
        double length = Math.hypot(amounts[0], amounts[1]);
        return length <= SHORTEST ? 0 : length * leastCost(new Step(amounts[0] / length, amounts[1] / length, 0));
    }

    /** By Cramer's rule, {@code target = (one·(target × other) + other·(one × target)) / (one × other)}. */
    private double leastCost(Step target) {
        double least = Double.POSITIVE_INFINITY;
        for (Step one : steps) {
            double ofOther = one.cross(target);
            if (Math.abs(ofOther) <= PARALLEL && one.first * target.first + one.second * target.second > 0) {
                least = Math.min(least, one.cost);
            }
            for (int k = 0; paired && ofOther > 0 && k < steps.size(); k++) {
                Step other = steps.get(k);
                double ofOne = target.cross(other);
                double determinant = one.cross(other);
                if (ofOne > 0 && determinant > PARALLEL) {
                    least = Math.min(least, (ofOne * one.cost + ofOther * other.cost) / determinant);
                }
            }
        }
        return least;
    }
}
