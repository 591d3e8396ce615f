package dev.windlass.solver.horizon.internal.cells;

import dev.windlass.solver.Generator;
import dev.windlass.solver.Problem;
import dev.windlass.solver.Zones;
import dev.windlass.solver.internal.system.ThermalCells;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The least and greatest output of each cell, and the ramps between cells. A cell is one unit in one period, at index
 * {@code period·units + unit}.
 */
public final class Boxes {
    /** Ends that cross by no more than this have met; rounding alone must not empty a box. */
    public static final double ROUNDING_MW = 1e-9;

    public final double[] low;
    public final double[] high;
    private final List<Generator> units;
    private final boolean[] out;

    private Boxes(List<Generator> units, boolean[] out, double[] low, double[] high) {
        this.units = units;
        this.out = out;
        this.low = low;
        this.high = high;
    }

    /** Each cell's own range. Not yet tightened. */
    static Boxes of(Problem problem) {
        int n = problem.unitCount();
        int cells = n * problem.periodCount();
        Boxes boxes = new Boxes(problem.units(), new boolean[cells], new double[cells], new double[cells]);
        for (int c = 0; c < cells; c++) {
            boxes.out[c] = problem.period(c / n).limits().out(c % n);
            boxes.low[c] = ThermalCells.lowMw(problem, c / n, c % n);
            boxes.high[c] = ThermalCells.highMw(problem, c / n, c % n);
        }
        return boxes;
    }

    Boxes periods(int from, int to) {
        int n = units.size();
        return new Boxes(
                units,
                Arrays.copyOfRange(out, from * n, to * n),
                Arrays.copyOfRange(low, from * n, to * n),
                Arrays.copyOfRange(high, from * n, to * n));
    }

    public Boxes copy() {
        return new Boxes(units, out, low.clone(), high.clone());
    }

    public boolean out(int cell) {
        return out[cell];
    }

    /** Whether a unit is on in any of the periods from {@code from} up to {@code to}. */
    public boolean runs(int i, int from, int to) {
        return IntStream.range(from, to).anyMatch(t -> !out[t * units.size() + i]);
    }

    /** Whether ramps tie a cell to the one before it. An outage cuts the tie, and so does either end of the horizon. */
    public boolean tied(int cell) {
        return cell >= units.size() && cell < out.length && !out[cell] && !out[cell - units.size()];
    }

    /** The largest rise into a cell from the one before it; infinite where they are not tied. */
    public double riseMw(int cell) {
        return tied(cell) ? units.get(cell % units.size()).riseMw() : Double.POSITIVE_INFINITY;
    }

    public double fallMw(int cell) {
        return tied(cell) ? units.get(cell % units.size()).fallMw() : Double.POSITIVE_INFINITY;
    }

    public void narrow(int cell, double lowMw, double highMw) {
        low[cell] = Math.max(low[cell], lowMw);
        high[cell] = Math.min(high[cell], highMw);
    }

    public double clamp(int cell, double mw) {
        return Math.max(low[cell], Math.min(high[cell], mw));
    }

    /** Tightens every unit; false proves that one of them has no path. */
    public boolean tighten() {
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
                if (tied(c)) {
                    narrow(c, low[c - n] - unit.fallMw(), high[c - n] + unit.riseMw());
                }
                leaveZones(c, unit.zones());
            }
            for (int c = low.length - n + i; c >= 0; c -= n) {
                if (tied(c + n)) {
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
        if (out[c]) {
            return false;
        }
        double from = low[c];
        double to = high[c];
        // An end that is in a zone only by rounding stays: it stands for the zone's edge.
        low[c] = Math.max(from, zones.around(from) < 0 ? from : zones.roundUp(from - ROUNDING_MW));
        high[c] = Math.min(to, zones.around(to) < 0 ? to : zones.roundDown(to + ROUNDING_MW));
        return low[c] != from || high[c] != to;
    }
}
