package dev.windlass.solver.horizon.internal.bound;

import dev.windlass.model.Tolerances;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Generator;
import dev.windlass.solver.horizon.internal.cells.Boxes;
import dev.windlass.solver.horizon.internal.cells.Horizon;
import dev.windlass.solver.internal.curves.UnitShape;
import dev.windlass.solver.internal.system.UnitLimits;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One unit's term of the Lagrangian with its ramps kept, bounded from below by dynamic programming over bins of output.
 * A bin is charged no more than its least value, and a move between bins is allowed whenever any outputs in them could
 * make it, so every true path is matched by one that costs no more.
 */
final class UnitGrid {
    private static final double STEP_ROUNDING = 1e-12;

    private final Horizon horizon;
    private final int unit;
    private final double stepMw;
    private final int bins;
    private final int up;
    private final int down;
    private final double costCurvature;
    private final double emissionCurvature;

    /** The bins' edges, then the unit's nodes. The cost of an edge inside a zone is infinite. */
    private final double[] pointMw;

    private final double[] pointCost;
    private final double[] pointEmission;
    private final double[] pointValue;
    private final int[] nodeBin;
    private final double[] binValue;
    private final double[] window;
    private final double[] shifted;

    UnitGrid(Horizon horizon, int unit, int wantedBins) {
        this.horizon = horizon;
        this.unit = unit;
        UnitShape shape = horizon.fleet.shapes[unit];
        Generator generator = shape.unit;
        double range = generator.maxMw() - generator.minMw();
        stepMw = step(generator, Math.max(range, Tolerances.MW) / wantedBins);
        bins = (int) (range / stepMw) + 1;
        up = (int) Math.min(bins, Math.ceil(generator.riseMw() / stepMw));
        down = (int) Math.min(bins, Math.ceil(generator.fallMw() / stepMw));
        DoubleStream edges = IntStream.rangeClosed(0, bins)
                .mapToDouble(k -> Math.min(generator.maxMw(), generator.minMw() + k * stepMw));
        pointMw = DoubleStream.concat(edges, Arrays.stream(shape.nodeMw)).toArray();
        double weight = horizon.goal.costWeight();
        pointCost = Arrays.stream(pointMw)
                .map(mw -> generator.zones().around(mw) >= 0
                        ? Double.POSITIVE_INFINITY
                        : weight * generator.cost().value(mw))
                .toArray();
        pointEmission = Arrays.stream(pointMw).map(generator.emission()::value).toArray();
        pointValue = new double[pointMw.length];
        nodeBin = Arrays.stream(shape.nodeMw).mapToInt(this::bin).toArray();
        costCurvature = 2 * weight * generator.cost().quadratic();
        emissionCurvature = Math.max(
                generator.emission().smoothCurvature(generator.minMw()),
                generator.emission().smoothCurvature(generator.maxMw()));
        binValue = new double[bins];
        window = new double[bins + up + down];
        shifted = new double[window.length];
    }

    /** A step that divides the ramp lets no path gain on it bin by bin. It is a hair long, to stay safe from rounding. */
    private static double step(Generator unit, double wantedMw) {
        double ramp = Math.min(unit.riseMw(), unit.fallMw());
        return Double.isInfinite(ramp) || ramp < wantedMw / 2
                ? wantedMw
                : (1 + STEP_ROUNDING) * ramp / Math.ceil(ramp / wantedMw);
    }

    private int bin(double mw) {
        return Math.max(0, Math.min(bins - 1, (int) ((mw - pointMw[0]) / stepMw)));
    }

    /** @param path if given, receives this unit's outputs along the least path */
    double least(PeriodTerms terms, @Nullable Dispatch path) {
        int periods = horizon.periods;
        double[][] totals = new double[path == null ? 1 : periods][bins];
        double[] total = totals[0];
        for (int t = 0; t < periods; t++) {
            if (horizon.boxes.tied(cell(t))) {
                slide(total);
            } else {
                Arrays.fill(window, total[lowest(total, 0, bins - 1)]);
            }
            total = totals[path == null ? 0 : t];
            if (horizon.boxes.out(cell(t))) {
                Arrays.fill(binValue, cellValue(terms, t, 0));
            } else {
                chargeBins(terms, t);
            }
            for (int k = 0; k < bins; k++) {
                total[k] = binValue[k] + window[k];
            }
        }
        int last = lowest(total, 0, bins - 1);
        if (path != null) {
            for (int t = periods - 1, k = last; t >= 0; t--) {
                path.unitsMw(t)[unit] = horizon.boxes.out(cell(t)) ? 0 : bestPoint(terms, t, k);
                k = t == 0 ? k : bestBefore(totals[t - 1], t, k);
            }
        }
        return total[last];
    }

    private int cell(int t) {
        return t * horizon.units + unit;
    }

    private int bestBefore(double[] totalBefore, int t, int bin) {
        int reachDown = horizon.boxes.tied(cell(t)) ? up : bins;
        int reachUp = horizon.boxes.tied(cell(t)) ? down : bins;
        return lowest(totalBefore, Math.max(0, bin - reachDown), Math.min(bins - 1, bin + reachUp));
    }

    /** The cell's term at an output that need not be one of the points. */
    private double cellValue(PeriodTerms terms, int t, double mw) {
        Generator generator = horizon.unit(cell(t));
        double d = mw - terms.centreMw(t, unit);
        return horizon.goal.costWeight() * generator.cost().value(mw)
                + terms.emissionWeight(t) * generator.emission().value(mw)
                + (terms.slope(t, unit) + terms.curvature(terms.price(t), unit) * d) * d;
    }

    /** Between two neighbouring points, a curve whose second derivative is at most c dips by at most {@code c·step²/8}. */
    private void chargeBins(PeriodTerms terms, int t) {
        double emission = terms.emissionWeight(t);
        double slope = terms.slope(t, unit);
        double curvature = terms.curvature(terms.price(t), unit);
        double centre = terms.centreMw(t, unit);
        double dip = Math.max(0, costCurvature + emission * emissionCurvature + 2 * curvature) * stepMw * stepMw / 8;
        for (int p = 0; p < pointMw.length; p++) {
            double d = pointMw[p] - centre;
            pointValue[p] = pointCost[p] + emission * pointEmission[p] + (slope + curvature * d) * d - dip;
        }
        trimToLimits(terms, t, dip);
        System.arraycopy(pointValue, 1, binValue, 0, bins);
        for (int k = 0; k < bins; k++) {
            binValue[k] = Math.min(binValue[k], pointValue[k]);
        }
        for (int node = 0; node < nodeBin.length; node++) {
            binValue[nodeBin[node]] = Math.min(binValue[nodeBin[node]], pointValue[bins + 1 + node]);
        }
        int c = cell(t);
        Arrays.fill(binValue, 0, bin(horizon.boxes.low[c] - Boxes.ROUNDING_MW), Double.POSITIVE_INFINITY);
        Arrays.fill(binValue, bin(horizon.boxes.high[c] + Boxes.ROUNDING_MW) + 1, bins, Double.POSITIVE_INFINITY);
    }

    /** A floor or ceiling cuts a bin short. The bin's edge moves in to the cut, or the unit would gain what lies beyond. */
    private void trimToLimits(PeriodTerms terms, int t, double dip) {
        UnitLimits limits = horizon.period(t).limits();
        if (Double.isInfinite(limits.floorMw(unit)) && Double.isInfinite(limits.ceilingMw(unit))) {
            return;
        }
        double low = horizon.boxes.low[cell(t)];
        double high = horizon.boxes.high[cell(t)];
        pointValue[bin(low - Boxes.ROUNDING_MW)] = cellValue(terms, t, low) - dip;
        pointValue[bin(high + Boxes.ROUNDING_MW) + 1] = cellValue(terms, t, high) - dip;
        for (int p = bins + 1; p < pointMw.length; p++) {
            if (pointMw[p] < low - Boxes.ROUNDING_MW || pointMw[p] > high + Boxes.ROUNDING_MW) {
                pointValue[p] = Double.POSITIVE_INFINITY;
            }
        }
    }

    /** Sets {@code window[k]} to the least total over the bins that can precede k, doubling the span in each pass. */
    private void slide(double[] total) {
        Arrays.fill(window, Double.POSITIVE_INFINITY);
        System.arraycopy(total, 0, window, up, bins);
        int span = up + down + 1;
        for (int covered = 1; covered < span; ) {
            int shift = Math.min(covered, span - covered);
            covered += shift;
            int count = bins + span - covered;
            System.arraycopy(window, shift, shifted, 0, count);
            for (int k = 0; k < count; k++) {
                window[k] = Math.min(window[k], shifted[k]);
            }
        }
    }

    private double bestPoint(PeriodTerms terms, int t, int bin) {
        double emission = terms.emissionWeight(t);
        double slope = terms.slope(t, unit);
        IntToDoubleFunction value = p -> pointCost[p] + emission * pointEmission[p] + slope * pointMw[p];
        int best = value.applyAsDouble(bin) <= value.applyAsDouble(bin + 1) ? bin : bin + 1;
        for (int node = 0; node < nodeBin.length; node++) {
            if (nodeBin[node] == bin && value.applyAsDouble(bins + 1 + node) < value.applyAsDouble(best)) {
                best = bins + 1 + node;
            }
        }
        UnitLimits limits = horizon.period(t).limits();
        return Math.max(limits.floorMw(unit), Math.min(limits.ceilingMw(unit), pointMw[best]));
    }

    private static int lowest(double[] values, int from, int to) {
        int lowest = from;
        for (int k = from + 1; k <= to; k++) {
            lowest = values[k] < values[lowest] ? k : lowest;
        }
        return lowest;
    }
}
