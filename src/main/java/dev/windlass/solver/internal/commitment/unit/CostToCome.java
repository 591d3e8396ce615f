package dev.windlass.solver.internal.commitment.unit;

import static dev.windlass.solver.internal.commitment.unit.PricedPeriods.IMPOSSIBLE;
import static dev.windlass.solver.internal.commitment.unit.PricedPeriods.between;
import static dev.windlass.solver.internal.commitment.unit.PricedPeriods.lesser;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * V(x): the least net cost of all periods so far, for a run with a given start that is now at output x. It is convex and
 * piecewise linear, and held by its corners.
 */
final class CostToCome {
    /** Corners closer than this are one. */
    private static final double SAME_MW = 1e-10;

    private static final double SAME_COST = 1e-11;

    /** The run's first period; negative for the run that the horizon begins in. */
    int start;

    @Nullable
    Step step;

    int corners;

    private double[] mw = new double[16];
    private double[] value = new double[16];
    private int lowest;

    /** The best previous output as a function of the present one, by its corners, with V there. */
    static final class Path {
        private double[] mw = {};
        private double[] previousMw = {};
        private double[] value = {};
        private int size;

        private void clear(int room) {
            if (mw.length < room) {
                mw = new double[2 * room];
                previousMw = new double[2 * room];
                value = new double[2 * room];
            }
            size = 0;
        }

        private void add(double x, double previous, double previousValue) {
            mw[size] = x;
            previousMw[size] = previous;
            value[size++] = previousValue;
        }
    }

    double least() {
        return corners == 0 ? IMPOSSIBLE : value[lowest];
    }

    /** Becomes a run's first period in the horizon, where only the period's own limits bind. */
    void open(
            ThermalUnit unit, PricedPeriods priced, int t, byte status, double sunk, @Nullable Step before, Path path) {
        double top = unit.topMw(t, status);
        path.clear(2);
        path.add(-1, top, sunk);
        path.add(top + 1, top, sunk);
        addPeriod(unit, priced, t, status, unit.mostReserveMw(t), path);
        step = new Step(before, t, status, mw[lowest], 0, 0, 0);
    }

    /**
     * Becomes the period after {@code before}. With p for the previous output, and R for the most reserve:
     *
     * <pre>V(x) = net(x) + min over x − rise ≤ p ≤ x + fall of before(p) − μ·min(top − x, R, rise + p − x)</pre>
     *
     * A higher p earns μ until {@code p = min(x + R, top) − rise}, and nothing beyond. So the best p is that point, kept between
     * the minima of {@code before(p)} and of {@code before(p) − μ·p}, and then within the ramps. As x rises, p therefore stands
     * still or moves with it, and each corner of {@code before} reappears at one of three distances.
     */
    void advance(ThermalUnit unit, PricedPeriods priced, int t, byte status, CostToCome before, Path path) {
        double price = priced.reservePrice[t];
        double reserve = lesser(unit.mostReserveMw(t), unit.riseMw + unit.fallMw);
        double lead = price == 0 ? unit.fallMw : reserve - unit.riseMw;
        double low = before.mw[before.lowest];
        double high = price == 0 ? low : between(unit.topMw(t, status) - unit.riseMw, low, before.bestAt(price));
        path.clear(before.corners + 3);
        for (int k = 0; k <= before.lowest; k++) {
            path.add(before.mw[k] - unit.fallMw, before.mw[k], before.value[k]);
        }
        int k = before.lowest;
        for (; before.mw[k] < high; k++) {
            path.add(before.mw[k] - lead, before.mw[k], before.value[k]);
        }
        double atHigh = before.mw[k] == high ? before.value[k++] : before.onSegment(k - 1, high);
        path.add(high - lead, high, atHigh);
        path.add(high + unit.riseMw, high, atHigh);
        for (; k < before.corners; k++) {
            path.add(before.mw[k] + unit.riseMw, before.mw[k], before.value[k]);
        }
        addPeriod(unit, priced, t, status, reserve, path);
        start = before.start;
        step = new Step(before.step, t, status, mw[lowest], low, high, lead);
    }

    /** The output that minimises {@code V(x) − price·x}, for a price that is not negative. */
    private double bestAt(double price) {
        int best = lowest;
        for (int k = lowest + 1; k < corners; k++) {
            best = value[k] - value[best] < price * (mw[k] - mw[best]) ? k : best;
        }
        return mw[best];
    }

    /** Adds the period's net cost along the path. Corners are the path's, the curve's, and where the headroom starts to fall. */
    private void addPeriod(ThermalUnit unit, PricedPeriods priced, int t, byte status, double reserve, Path path) {
        double end = lesser(unit.mostMw(t, status), path.mw[path.size - 1]);
        double x = Math.max(unit.leastMw[t], path.mw[0]);
        corners = 0;
        lowest = 0;
        if (x > end + ThermalUnit.ROUNDING_MW) {
            return;
        }
        double[] knots = unit.curves.knotMw;
        makeRoom(path.size + knots.length + 2);
        double top = unit.topMw(t, status);
        double bend = priced.reservePrice[t] == 0 ? end : top - reserve;
        int leg = 0;
        int segment = 0;
        while (true) {
            while (leg + 2 < path.size && path.mw[leg + 1] <= x + SAME_MW) {
                leg++;
            }
            while (knots[segment + 1] <= x + SAME_MW) {
                segment++;
            }
            double length = path.mw[leg + 1] - path.mw[leg];
            double share = length > SAME_MW ? (x - path.mw[leg]) / length : 0;
            double previous = path.previousMw[leg] + share * (path.previousMw[leg + 1] - path.previousMw[leg]);
            double headroom = lesser(lesser(top, previous + unit.riseMw) - x, reserve);
            mw[corners] = x;
            value[corners] = path.value[leg]
                    + share * (path.value[leg + 1] - path.value[leg])
                    + priced.netCost(unit, t, status, segment, x, headroom);
            lowest = value[corners] < value[lowest] ? corners : lowest;
            corners++;
            if (x >= end - SAME_MW) {
                return;
            }
            x = lesser(lesser(bend > x + SAME_MW ? bend : end, end), lesser(path.mw[leg + 1], knots[segment + 1]));
        }
    }

    private void makeRoom(int room) {
        if (mw.length < room) {
            mw = Arrays.copyOf(mw, 2 * room);
            value = Arrays.copyOf(value, 2 * room);
        }
    }

    private double onSegment(int k, double x) {
        return value[k] + (value[k + 1] - value[k]) * (x - mw[k]) / (mw[k + 1] - mw[k]);
    }

    /** Whether this reaches every output that the other does, and at no more cost. Being convex, it need only at the corners. */
    boolean liesUnder(CostToCome other) {
        if (least() > other.least() + SAME_COST
                || mw[0] > other.mw[0] + SAME_MW
                || mw[corners - 1] < other.mw[other.corners - 1] - SAME_MW) {
            return false;
        }
        int k = 0;
        for (int j = 0; j < other.corners; j++) {
            while (k + 2 < corners && mw[k + 1] < other.mw[j]) {
                k++;
            }
            if ((corners == 1 ? value[0] : onSegment(k, other.mw[j])) > other.value[j] + SAME_COST) {
                return false;
            }
        }
        return true;
    }
}
