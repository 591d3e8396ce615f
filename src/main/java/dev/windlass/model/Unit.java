package dev.windlass.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A thermal unit, online throughout. An absent ramp is unlimited; 0 freezes the unit. */
public record Unit(
        String id,
        double minMw,
        double maxMw,
        @Nullable Double rampUpMwPerHour,
        @Nullable Double rampDownMwPerHour,
        @Nullable Double initialMw,
        CostCurve cost,
        @Nullable EmissionCurve emission,
        @WhenAbsent("[]") List<ProhibitedZone> prohibitedZones,
        @Nullable ReserveCost reserveCost) {

    public Unit {
        prohibitedZones = List.copyOf(prohibitedZones);
    }

    public double costPerHour(double mw) {
        return cost.perHour(mw, minMw);
    }

    public double emissionPerHour(double mw) {
        return emission == null ? 0 : emission.perHour(mw);
    }

    public double largestRiseMw(double hours) {
        return rampUpMwPerHour == null ? Double.POSITIVE_INFINITY : rampUpMwPerHour * hours;
    }

    public double largestFallMw(double hours) {
        return rampDownMwPerHour == null ? Double.POSITIVE_INFINITY : rampDownMwPerHour * hours;
    }
}
