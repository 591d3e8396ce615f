package dev.windlass.model;

import dev.windlass.model.internal.Commitment;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A thermal unit. An absent ramp is unlimited; 0 freezes the unit.
 *
 * @param availableMw a ceiling in each period; 0 is an outage
 * @param requiredMw a floor in each period; 0 is none
 * @param maxReserveMw the most headroom that counts; null for one period's ramp
 * @param commitment null keeps the unit on whenever it is available
 */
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
        @Nullable ReserveCost reserveCost,
        @Nullable Series availableMw,
        @Nullable Series requiredMw,
        @Nullable Double maxReserveMw,
        @Nullable Commitment commitment,
        @Nullable String bus) {

    public Unit(
            String id,
            double minMw,
            double maxMw,
            @Nullable Double rampUpMwPerHour,
            @Nullable Double rampDownMwPerHour,
            @Nullable Double initialMw,
            CostCurve cost,
            @Nullable EmissionCurve emission,
            List<ProhibitedZone> prohibitedZones,
            @Nullable ReserveCost reserveCost) {
        this(
                id,
                minMw,
                maxMw,
                rampUpMwPerHour,
                rampDownMwPerHour,
                initialMw,
                cost,
                emission,
                prohibitedZones,
                reserveCost,
                null,
                null,
                null,
                null,
                null);
    }

    public Unit {
        prohibitedZones = List.copyOf(prohibitedZones);
    }

    public double costPerHour(double mw) {
        return cost.perHour(mw, minMw);
    }

    public double emissionPerHour(double mw) {
        return emission == null ? 0 : emission.perHour(mw);
    }

    public boolean outAt(int period) {
        return availableMwAt(period) == 0;
    }

    /** Infinite when not given. */
    public double availableMwAt(int period) {
        return availableMw == null ? Double.POSITIVE_INFINITY : availableMw.at(period);
    }

    /** Negative infinity where there is no floor. */
    public double requiredMwAt(int period) {
        return requiredMw != null && requiredMw.at(period) > 0 ? requiredMw.at(period) : Double.NEGATIVE_INFINITY;
    }

    public double largestRiseMw(double hours) {
        return rampUpMwPerHour == null ? Double.POSITIVE_INFINITY : rampUpMwPerHour * hours;
    }

    public double largestFallMw(double hours) {
        return rampDownMwPerHour == null ? Double.POSITIVE_INFINITY : rampDownMwPerHour * hours;
    }
}
