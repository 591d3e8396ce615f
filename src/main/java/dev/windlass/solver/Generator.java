package dev.windlass.solver;

import dev.windlass.model.Unit;
import dev.windlass.model.internal.Commitment;
import dev.windlass.solver.internal.system.Switching;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A thermal unit as the solvers see it.
 *
 * @param riseMw the largest rise from one period to the next; infinite when unlimited or when ramps are off
 * @param initialMw the output before the first period; NaN when the first period is free
 * @param maxReserveMw the most headroom that counts; may be infinite
 * @param switching null for a unit that is on whenever it is available
 */
public record Generator(
        double minMw,
        double maxMw,
        double riseMw,
        double fallMw,
        double initialMw,
        Zones zones,
        Curve cost,
        Curve emission,
        double maxReserveMw,
        @Nullable Switching switching) {

    public Generator(
            double minMw,
            double maxMw,
            double riseMw,
            double fallMw,
            double initialMw,
            Zones zones,
            Curve cost,
            Curve emission) {
        this(minMw, maxMw, riseMw, fallMw, initialMw, zones, cost, emission, riseMw, null);
    }

    static Generator of(Unit unit, double hours, boolean ramps) {
        Double initialMw = unit.initialMw();
        Commitment commitment = unit.commitment();
        double riseMw = ramps ? unit.largestRiseMw(hours) : Double.POSITIVE_INFINITY;
        return new Generator(
                unit.minMw(),
                unit.maxMw(),
                riseMw,
                ramps ? unit.largestFallMw(hours) : Double.POSITIVE_INFINITY,
                ramps && initialMw != null ? initialMw : Double.NaN,
                Zones.of(unit.prohibitedZones()),
                Curve.cost(unit),
                Curve.emission(unit),
                Objects.requireNonNullElse(unit.maxReserveMw(), riseMw),
                commitment == null ? null : Switching.of(commitment, hours));
    }

    public Generator withZones(Zones other) {
        return new Generator(minMw, maxMw, riseMw, fallMw, initialMw, other, cost, emission, maxReserveMw, switching);
    }

    public Generator withSwitching(@Nullable Switching other) {
        return new Generator(minMw, maxMw, riseMw, fallMw, initialMw, zones, cost, emission, maxReserveMw, other);
    }

    public Generator withInitialMw(double other) {
        return new Generator(minMw, maxMw, riseMw, fallMw, other, zones, cost, emission, maxReserveMw, switching);
    }

    public Generator withoutRamps() {
        double unlimited = Double.POSITIVE_INFINITY;
        return new Generator(
                minMw, maxMw, unlimited, unlimited, Double.NaN, zones, cost, emission, maxReserveMw, switching);
    }

    public boolean initiallyOn() {
        return switching == null || switching.initiallyOn();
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
