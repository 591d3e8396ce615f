package dev.windlass.solver.internal.commitment.store;

import dev.windlass.solver.internal.commitment.plant.LowerHull;
import java.util.Arrays;

/** A convex piecewise-linear net cost as a function of stored energy, with the choice that reaches each corner. */
final class Corners {
    private static final double SAME_MWH = 1e-10;
    private static final int INDEX_BITS = 20;
    private static final double SORTING_STEPS = 0x1p42;

    int size;
    double[] mwh = new double[16];
    double[] value = new double[16];

    /** The output in the period, and the energy that it was drawn from or added to. */
    private double[] mw = new double[16];

    private double[] fromMwh = new double[16];

    void add(double storedMwh, double netCost, double outputMw, double beforeMwh) {
        if (size == mwh.length) {
            mwh = Arrays.copyOf(mwh, 2 * size);
            value = Arrays.copyOf(value, 2 * size);
            mw = Arrays.copyOf(mw, 2 * size);
            fromMwh = Arrays.copyOf(fromMwh, 2 * size);
        }
        mwh[size] = storedMwh;
        value[size] = netCost;
        mw[size] = outputMw;
        fromMwh[size++] = beforeMwh;
    }

    /** Becomes the lower hull of some points in any order, whose energies lie within a range. */
    void becomeHull(Corners points, double leastMwh, double mostMwh) {
        // Sorting numbers that carry an index in their low bits spares boxing them.
        long[] keys = new long[points.size];
        double perMwh = SORTING_STEPS / Math.max(mostMwh - leastMwh, SAME_MWH);
        Arrays.setAll(keys, k -> (long) ((points.mwh[k] - leastMwh) * perMwh) << INDEX_BITS | k);
        Arrays.sort(keys);
        int[] order = new int[keys.length];
        Arrays.setAll(order, k -> (int) (keys[k] & ((1 << INDEX_BITS) - 1)));
        int corners = LowerHull.corners(points.mwh, points.value, order, order.length, SAME_MWH);
        size = 0;
        for (int k = 0; k < corners; k++) {
            add(points.mwh[order[k]], points.value[order[k]], points.mw[order[k]], points.fromMwh[order[k]]);
        }
    }

    /** Of equal costs, the fullest. */
    int lowest() {
        int lowest = 0;
        for (int k = 1; k < size; k++) {
            lowest = value[k] <= value[lowest] ? k : lowest;
        }
        return lowest;
    }

    double valueAt(double storedMwh) {
        return interpolate(value, storedMwh);
    }

    double outputAt(double storedMwh) {
        return interpolate(mw, storedMwh);
    }

    double originAt(double storedMwh) {
        return interpolate(fromMwh, storedMwh);
    }

    private double interpolate(double[] figures, double storedMwh) {
        int above = Arrays.binarySearch(mwh, 0, size, storedMwh);
        if (above >= 0) {
            return figures[above];
        }
        above = -above - 1;
        if (above == 0 || above == size) {
            return figures[Math.min(above, size - 1)];
        }
        double share = (storedMwh - mwh[above - 1]) / (mwh[above] - mwh[above - 1]);
        return figures[above - 1] + share * (figures[above] - figures[above - 1]);
    }
}
