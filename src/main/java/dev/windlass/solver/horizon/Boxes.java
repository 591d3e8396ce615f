package dev.windlass.solver.horizon;

import dev.windlass.solver.Generator;
import dev.windlass.solver.Problem;
import dev.windlass.solver.Zones;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The least and greatest output of each cell: one unit in one period, at index {@code period·units + unit}. */
final class Boxes {
    /** Ends that cross by no more than this have met; rounding alone must not empty a box. */
    static final double ROUNDING_MW = 1e-9;

    final double[] low;
    final double[] high;
    private final List<Generator> units;

    private Boxes(List<Generator> units, double[] low, double[] high) {
        this.units = units;
        this.low = low;
        this.high = high;
    }

    /** The units' limits, and the ramp from their initial output. Not yet tightened. */
    static Boxes of(Problem problem) {
        int n = problem.unitCount();
        int cells = n * problem.periodCount();
        Boxes boxes = new Boxes(problem.units(), new double[cells], new double[cells]);
        for (int c = 0; c < cells; c++) {
            Generator unit = problem.unit(c % n);
            boxes.low[c] = c < n ? unit.lowestAfter(unit.initialMw()) : unit.minMw();
            boxes.high[c] = c < n ? unit.highestAfter(unit.initialMw()) : unit.maxMw();
        }
        return boxes;
    }

    Boxes periods(int from, int to) {
        int n = units.size();
        return new Boxes(units, Arrays.copyOfRange(low, from * n, to * n), Arrays.copyOfRange(high, from * n, to * n));
    }

    Boxes copy() {
        return new Boxes(units, low.clone(), high.clone());
    }

    void narrow(int cell, double lowMw, double highMw) {
        low[cell] = Math.max(low[cell], lowMw);
        high[cell] = Math.min(high[cell], highMw);
    }

    double clamp(int cell, double mw) {
        return Math.max(low[cell], Math.min(high[cell], mw));
    }

    /** Tightens every unit; false proves that one of them has no path. */
    boolean tighten() {
        return IntStream.range(0, units.size()).allMatch(this::tighten);
    }

    /**
     * Moves a unit's ends inwards until each is outside the zones and within a ramp of its neighbours' ends. The lower
     * ends then form a feasible path, and so do the upper ones.
     *
     * @return false if a box empties, which proves that the unit has no path
     */
    boolean tighten(int i) {
        Generator unit = units.get(i);
        int n = units.size();
        boolean jumped = true;
        while (jumped) {
            jumped = false;
            for (int c = i; c < low.length; c += n) {
                if (c >= n) {
                    narrow(c, low[c - n] - unit.fallMw(), high[c - n] + unit.riseMw());
                }
                leaveZones(c, unit.zones());
            }
            for (int c = low.length - n + i; c >= 0; c -= n) {
                if (c + n < low.length) {
                    narrow(c, low[c + n] - unit.riseMw(), high[c + n] + unit.fallMw());
                }
                jumped |= leaveZones(c, unit.zones());
                if (low[c] > high[c] + ROUNDING_MW) {
                    return false;
                }
            }
        }
        for (int c = i; c < low.length; c += n) {
            low[c] = Math.min(low[c], high[c]);
        }
        return true;
    }

    private boolean leaveZones(int c, Zones zones) {
        double from = low[c];
        double to = high[c];
        // An end that is in a zone only by rounding stays: it stands for the zone's edge.
        low[c] = Math.max(from, zones.around(from) < 0 ? from : zones.roundUp(from - ROUNDING_MW));
        high[c] = Math.min(to, zones.around(to) < 0 ? to : zones.roundDown(to + ROUNDING_MW));
        return low[c] != from || high[c] != to;
    }
}
