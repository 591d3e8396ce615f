package dev.windlass.solver.internal.formulation.terms;

import dev.windlass.solver.Generator;
import dev.windlass.solver.Problem;
import dev.windlass.solver.Zones;
import dev.windlass.solver.internal.system.Switching;
import dev.windlass.solver.internal.system.UnitLimits;
import org.jspecify.annotations.Nullable;

/**
 * What a running unit can give in one period, whatever the other units do.
 *
 * @param ceilingMw the most that its output and its reserve add up to
 */
public record OutputRange(double lowMw, double highMw, double ceilingMw) {
    /** Ends that cross by no more than this have met. */
    public static final double ROUNDING_MW = 1e-9;

    /** The unit's limits in that period, and in the first its ramp from the initial output. */
    public static OutputRange of(Problem problem, int t, int i) {
        Generator unit = problem.unit(i);
        UnitLimits limits = problem.period(t).limits();
        double beforeMw = t == 0 && unit.initiallyOn() ? unit.initialMw() : Double.NaN;
        double ceilingMw = Math.min(unit.highestAfter(beforeMw), limits.ceilingMw(i));
        return new OutputRange(Math.max(unit.lowestAfter(beforeMw), limits.floorMw(i)), ceilingMw, ceilingMw);
    }

    /** Output plus reserve in a run's first period: ramps act on the output above the minimum. */
    public static double startCeilingMw(Generator unit) {
        Switching rules = unit.switching();
        return Math.min(unit.minMw() + unit.riseMw(), rules == null ? Double.POSITIVE_INFINITY : rules.startLimitMw());
    }

    /** Output plus reserve in the last period before a stop that is no outage. */
    public static double stopCeilingMw(Generator unit) {
        Switching rules = unit.switching();
        return rules == null ? Double.POSITIVE_INFINITY : rules.stopLimitMw();
    }

    /** Output alone in that period. */
    public static double stopOutputMw(Generator unit) {
        return Math.min(stopCeilingMw(unit), unit.minMw() + unit.fallMw());
    }

    /** Whether a unit that was on can be off in the first period. */
    public static boolean canStopAtOnce(Generator unit) {
        return Double.isNaN(unit.initialMw())
                || (unit.initialMw() <= stopOutputMw(unit) + ROUNDING_MW
                        && unit.initialMw() >= unit.minMw() - unit.riseMw() - ROUNDING_MW);
    }

    public OutputRange under(double outputMw, double withReserveMw) {
        return new OutputRange(
                lowMw, Math.min(highMw, Math.min(outputMw, withReserveMw)), Math.min(ceilingMw, withReserveMw));
    }

    /** With both ends outside the zones; null if no output is left. */
    public @Nullable OutputRange outside(Zones zones) {
        // An end that is in a zone only by rounding stands for the zone's edge.
        double low = lowMw - zones.roundDown(lowMw) <= ROUNDING_MW ? zones.roundDown(lowMw) : zones.roundUp(lowMw);
        double high = zones.roundUp(highMw) - highMw <= ROUNDING_MW ? zones.roundUp(highMw) : zones.roundDown(highMw);
        return low > high + ROUNDING_MW ? null : new OutputRange(Math.min(low, high), high, Math.max(high, ceilingMw));
    }
}
