package dev.windlass.solver;

/**
 * What one period asks for. Renewables are one more unit, free of fuel and losses.
 *
 * @param emissionCap a rate per hour; infinite when there is none
 */
public record Period(
        double demandMw, double renewableMinMw, double renewableMaxMw, double pricePerMwh, double emissionCap) {

    /** The renewable output within its limits that is nearest to a wanted one. */
    public double allowedRenewableMw(double wantedMw) {
        return Math.max(renewableMinMw, Math.min(renewableMaxMw, wantedMw));
    }

    public Period withDemandMw(double other) {
        return new Period(other, renewableMinMw, renewableMaxMw, pricePerMwh, emissionCap);
    }

    public Period withEmissionCap(double cap) {
        return new Period(demandMw, renewableMinMw, renewableMaxMw, pricePerMwh, cap);
    }
}
