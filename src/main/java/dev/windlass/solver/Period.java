package dev.windlass.solver;

import dev.windlass.solver.internal.system.Conditions;
import dev.windlass.solver.internal.system.UnitLimits;

/**
 * What one period asks for. Renewables are one more unit, free of fuel and losses.
 *
 * @param emissionCap a rate per hour; infinite when there is none
 */
public record Period(
        double demandMw,
        double renewableMinMw,
        double renewableMaxMw,
        double pricePerMwh,
        double emissionCap,
        Conditions conditions) {

    public Period(
            double demandMw, double renewableMinMw, double renewableMaxMw, double pricePerMwh, double emissionCap) {
        this(demandMw, renewableMinMw, renewableMaxMw, pricePerMwh, emissionCap, Conditions.NONE);
    }

    /** The renewable output within its limits that is nearest to a wanted one. */
    public double allowedRenewableMw(double wantedMw) {
        return Math.max(renewableMinMw, Math.min(renewableMaxMw, wantedMw));
    }

    public Period withDemandMw(double other) {
        return new Period(other, renewableMinMw, renewableMaxMw, pricePerMwh, emissionCap, conditions);
    }

    public Period withEmissionCap(double cap) {
        return new Period(demandMw, renewableMinMw, renewableMaxMw, pricePerMwh, cap, conditions);
    }

    public Period withConditions(Conditions other) {
        return new Period(demandMw, renewableMinMw, renewableMaxMw, pricePerMwh, emissionCap, other);
    }

    public UnitLimits limits() {
        return conditions.limits();
    }
}
