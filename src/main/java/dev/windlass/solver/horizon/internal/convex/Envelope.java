package dev.windlass.solver.horizon.internal.convex;

import dev.windlass.solver.Curve;
import dev.windlass.solver.horizon.internal.cells.Boxes;
import dev.windlass.solver.horizon.internal.cells.Horizon;
import dev.windlass.solver.internal.curves.UnitShape;
import java.util.Arrays;

/** Shapes each cell as a convex under-estimate over its whole box, with zones bridged. */
public final class Envelope implements ConvexModel.CellShaper {
    /** Keeps the largest model within memory. Thinning a hull costs no proof: bounds come from the true curves. */
    private static final int MOST_SEGMENTS = 900_000;

    private static final double SHORTEST_CHORD_MW = 1e-6;
    private static final double VALUE_ROUNDING = 1e-13;

    private final double[] hullMw;
    private final double[] hullValue;
    private int size;

    private Envelope(Horizon horizon) {
        int nodes = Arrays.stream(horizon.fleet.shapes)
                .mapToInt(shape -> shape.nodeMw.length)
                .max()
                .orElse(0);
        hullMw = new double[nodes + 2];
        hullValue = new double[nodes + 2];
    }

    public static ConvexModel of(Horizon horizon, double breachPrice) {
        return new ConvexModel(horizon, breachPrice, new Envelope(horizon));
    }

    /** Less its convex parabola, the cost is concave between nodes, so the nodes' lower hull lies under it. */
    @Override
    public void shape(ConvexModel model, int cell) {
        Horizon horizon = model.horizon;
        UnitShape shape = horizon.shape(cell);
        Curve cost = shape.unit.cost();
        double weight = horizon.goal.costWeight();
        double quadratic = Math.max(0, cost.quadratic());
        double low = horizon.boxes.low[cell];
        double high = horizon.boxes.high[cell];
        model.costCurvature[cell] = 2 * weight * quadratic;
        int before = cell - horizon.units;
        if (before >= 0 && horizon.boxes.low[before] == low && horizon.boxes.high[before] == high) {
            model.rows.repeat(before);
            model.bendEmission(cell, low, high);
            return;
        }
        size = 0;
        push(low, weight * (cost.value(low) - quadratic * low * low));
        for (int k = shape.firstAbove(low + Boxes.ROUNDING_MW);
                k < shape.nodeMw.length && shape.nodeMw[k] < high - Boxes.ROUNDING_MW;
                k++) {
            double mw = shape.nodeMw[k];
            push(mw, weight * (shape.nodeCost[k] - quadratic * mw * mw));
        }
        push(high, weight * (cost.value(high) - quadratic * high * high));

        model.rows.open(low);
        int segments = Math.min(size - 1, Math.max(2, MOST_SEGMENTS / horizon.cells()));
        for (int s = 0; s < segments; s++) {
            int from = s * (size - 1) / segments;
            int to = (s + 1) * (size - 1) / segments;
            double length = hullMw[to] - hullMw[from];
            // A chord over almost nothing would be all rounding.
            double slope = length > SHORTEST_CHORD_MW || size > 2
                    ? (hullValue[to] - hullValue[from]) / length
                    : weight * (cost.slope(low, (low + high) / 2) - 2 * quadratic * low);
            model.rows.add(length, slope);
        }
        model.bendEmission(cell, low, high);
    }

    private void push(double mw, double value) {
        while (size >= 2 && !bendsUp(mw, value)) {
            size--;
        }
        hullMw[size] = mw;
        hullValue[size++] = value;
    }

    /** Whether the last hull point lies clearly under the chord from the one before it to a new point. */
    private boolean bendsUp(double mw, double value) {
        double along = (hullMw[size - 1] - hullMw[size - 2]) / (mw - hullMw[size - 2]);
        double chord = hullValue[size - 2] + along * (value - hullValue[size - 2]);
        return hullValue[size - 1] < chord - VALUE_ROUNDING * (Math.abs(value) + Math.abs(chord));
    }
}
