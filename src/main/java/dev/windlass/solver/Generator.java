package dev.windlass.solver;

import dev.windlass.model.Unit;

/**
 * A thermal unit as the solvers see it.
 *
 * @param riseMw the largest rise from one period to the next; infinite when unlimited or when ramps are off
 * @param initialMw the output before the first period; NaN when the first period is free
 */
public record Generator(
        double minMw,
        double maxMw,
        double riseMw,
        double fallMw,
        double initialMw,
        Zones zones,
        Curve cost,
        Curve emission) {

    static Generator of(Unit unit, double hours, boolean ramps) {
        Double initialMw = unit.initialMw();
        return new Generator(
                unit.minMw(),
                unit.maxMw(),
                ramps ? unit.largestRiseMw(hours) : Double.POSITIVE_INFINITY,
                ramps ? unit.largestFallMw(hours) : Double.POSITIVE_INFINITY,
                ramps && initialMw != null ? initialMw : Double.NaN,
                Zones.of(unit.prohibitedZones()),
                Curve.cost(unit),
                Curve.emission(unit));
    }

    /** The least output within the limits that follows {@code beforeMw}, which may be NaN. Zones are not considered. */
    public double lowestAfter(double beforeMw) {
        return Double.isNaN(beforeMw) ? minMw : Math.max(minMw, beforeMw - fallMw);
    }

    public double highestAfter(double beforeMw) {
        return Double.isNaN(beforeMw) ? maxMw : Math.min(maxMw, beforeMw + riseMw);
    }

    /** Whether a ramp can bind between two outputs within the limits. */
    public boolean rampLimited() {
        return Math.min(riseMw, fallMw) < maxMw - minMw;
    }
}
