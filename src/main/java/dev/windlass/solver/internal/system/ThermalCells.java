package dev.windlass.solver.internal.system;

import dev.windlass.solver.Curve;
import dev.windlass.solver.Generator;
import dev.windlass.solver.Problem;
import dev.windlass.solver.Zones;

/**
 * What the solvers of thermal units alone see in a cell, which is one unit in one period: a range of output, and in an
 * outage the unit {@link #OFF}.
 */
public final class ThermalCells {
    /** Held at 0 MW, with no curves, zones or ramps. */
    public static final Generator OFF = new Generator(
            0, 0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.NaN, Zones.NONE, Curve.ZERO, Curve.ZERO);

    private ThermalCells() {}

    /** @throws IllegalArgumentException if the problem has more than its cells, balances and caps can express */
    public static void requireThermalOnly(Problem problem) {
        if (!problem.isThermalOnly()) {
            throw new IllegalArgumentException("This solver takes no storage, reserve, commitment, network or "
                    + "penalties. Use AutoSolver for a problem that has any of them.");
        }
    }

    /** The least output that the limits, the floor and the initial output allow. Zones are not considered. */
    public static double lowMw(Problem problem, int t, int i) {
        UnitLimits limits = problem.period(t).limits();
        double lowest = limits.out(i) ? 0 : problem.unit(i).lowestAfter(knownBeforeMw(problem, t, i));
        return Math.max(lowest, limits.floorMw(i));
    }

    /** The same for the greatest output, which a return from an outage limits too. */
    public static double highMw(Problem problem, int t, int i) {
        UnitLimits limits = problem.period(t).limits();
        return limits.out(i)
                ? 0
                : Math.min(problem.unit(i).highestAfter(knownBeforeMw(problem, t, i)), limits.ceilingMw(i));
    }

    /** A unit returns from an outage as if from its minimum. NaN where the output before is the solver's to choose. */
    private static double knownBeforeMw(Problem problem, int t, int i) {
        Generator unit = problem.unit(i);
        if (t == 0) {
            return unit.initialMw();
        }
        return problem.period(t - 1).limits().out(i) ? unit.minMw() : Double.NaN;
    }
}
