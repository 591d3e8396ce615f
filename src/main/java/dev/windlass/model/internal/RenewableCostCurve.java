package dev.windlass.model.internal;

import dev.windlass.model.Sorted;
import java.util.Arrays;

/**
 * A period's expected cost per hour of shortfall and surplus, against the renewable output counted on. It is convex and
 * piecewise linear. Segment k runs from knot k to knot k + 1; the first knot is 0, and the outer segments run on.
 */
public final class RenewableCostCurve {
    private final double[] knotsMw;
    private final double[] slopes;
    private final double[] values;

    /** @param slopes rising, and one fewer than the knots; at least one */
    public RenewableCostCurve(double valueAtZero, double[] knotsMw, double[] slopes) {
        this.knotsMw = knotsMw.clone();
        this.slopes = slopes.clone();
        values = new double[slopes.length];
        values[0] = valueAtZero;
        for (int k = 1; k < values.length; k++) {
            values[k] = values[k - 1] + slopes[k - 1] * (knotsMw[k] - knotsMw[k - 1]);
        }
    }

    public int segments() {
        return slopes.length;
    }

    public double knotMw(int knot) {
        return knotsMw[knot];
    }

    /** Per MWh. It is negative where counting on more saves more surplus than it risks in shortfall. */
    public double slope(int segment) {
        return slopes[segment];
    }

    public double value(double mw) {
        int segment = segmentAt(mw);
        return values[segment] + slopes[segment] * (mw - knotsMw[segment]);
    }

    /** The same curve, with its last knot at this output. */
    public RenewableCostCurve upTo(double mw) {
        int kept = segmentAt(Math.nextDown(mw)) + 1;
        double[] knots = Arrays.copyOf(knotsMw, kept + 1);
        knots[kept] = mw;
        return new RenewableCostCurve(values[0], knots, Arrays.copyOf(slopes, kept));
    }

    private int segmentAt(double mw) {
        return Math.max(0, Math.min(segments(), Sorted.firstAbove(knotsMw, mw)) - 1);
    }
}
