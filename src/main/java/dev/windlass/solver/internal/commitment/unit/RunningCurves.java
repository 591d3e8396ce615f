package dev.windlass.solver.internal.commitment.unit;

import dev.windlass.solver.Curve;
import dev.windlass.solver.Generator;
import dev.windlass.solver.internal.commitment.plant.Valuation;
import dev.windlass.solver.internal.curves.UnitShape;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Convex under-estimates of a running unit's cost per period and emission per hour, on shared knots, so that the cost plus any
 * price on emission is convex and piecewise linear too. Outputs count from the unit's minimum.
 */
final class RunningCurves {
    /** A ramp-limited unit carries its knots through every step of its planner; any other only searches them. */
    private static final int MOST_CELLS_WITH_RAMPS = 256;

    private static final int MOST_CELLS = 1024;

    /** A cap's margin adds up every unit's greatest error, and a tight cap's price magnifies it. */
    private static final double EMISSION_SHARE = 0.1;

    /** Knots closer than this would give slopes that are mostly rounding. */
    private static final double LEAST_SEGMENT_MW = 1e-9;

    /** The start of each segment, then infinity: the last segment has no end. */
    final double[] knotMw;

    /** How far the true emission rate lies above its estimate at most, if it is convex. */
    final double emissionError;

    private final double[] cost;
    private final double[] costSlope;
    private final double[] emission;
    private final double[] emissionSlope;

    RunningCurves(Generator unit, Valuation valuation) {
        UnitShape shape = new UnitShape(unit, valuation.goal().costWeight() != 0);
        int cells = unit.rampLimited() ? MOST_CELLS_WITH_RAMPS : MOST_CELLS;
        Curve emitted = valuation.capped() ? unit.emission() : Curve.ZERO;
        UnderEstimate goal = new UnderEstimate(shape, valuation.goal().curve(unit), valuation.error(), cells);
        UnderEstimate rate = new UnderEstimate(shape, emitted, EMISSION_SHARE * valuation.error(), cells);
        double[] all = DoubleStream.concat(Arrays.stream(goal.knotMw), Arrays.stream(rate.knotMw))
                .sorted()
                .toArray();
        double[] mw = IntStream.range(0, all.length)
                .filter(k -> k == 0 || all[k] - all[k - 1] > LEAST_SEGMENT_MW)
                .mapToDouble(k -> all[k])
                .toArray();
        cost = Arrays.stream(mw).map(p -> goal.at(p) * valuation.perPeriod()).toArray();
        emission = Arrays.stream(mw).map(rate::at).toArray();
        costSlope = slopes(mw, cost);
        emissionSlope = slopes(mw, emission);
        emissionError =
                Arrays.stream(mw).map(p -> emitted.value(p) - rate.at(p)).reduce(0, Math::max);
        knotMw = new double[costSlope.length + 1];
        Arrays.setAll(knotMw, k -> k < costSlope.length ? mw[k] - unit.minMw() : Double.POSITIVE_INFINITY);
    }

    private static double[] slopes(double[] x, double[] y) {
        double[] slopes = new double[Math.max(1, x.length - 1)];
        for (int k = 1; k < x.length; k++) {
            slopes[k - 1] = (y[k] - y[k - 1]) / (x[k] - x[k - 1]);
        }
        return slopes;
    }

    int segments() {
        return costSlope.length;
    }

    /** The segment that holds an output. */
    int segment(double x) {
        int low = 0;
        for (int high = costSlope.length - 1; low < high; ) {
            int middle = (low + high + 1) >>> 1;
            if (knotMw[middle] <= x) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** The first segment whose incremental cost reaches a price, searched from a guess; {@link #segments} if none does. */
    int firstSegmentAt(double price, double emissionPrice, int guess) {
        int k = guess;
        while (k > 0 && slope(k - 1, emissionPrice) >= price) {
            k--;
        }
        while (k < costSlope.length && slope(k, emissionPrice) < price) {
            k++;
        }
        return k;
    }

    double slope(int segment, double emissionPrice) {
        return costSlope[segment] + emissionPrice * emissionSlope[segment];
    }

    double cost(int segment, double x) {
        return cost[segment] + costSlope[segment] * (x - knotMw[segment]);
    }

    double emission(int segment, double x) {
        return emission[segment] + emissionSlope[segment] * (x - knotMw[segment]);
    }

    boolean areZero() {
        return DoubleStream.concat(Arrays.stream(cost), Arrays.stream(emission)).allMatch(rate -> rate == 0);
    }

    /** Equal for equal curves. */
    DoubleStream signature() {
        return Arrays.stream(new double[][] {knotMw, cost, emission}).flatMapToDouble(Arrays::stream);
    }
}
