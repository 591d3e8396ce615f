package dev.windlass.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A power system over a horizon, which {@code demandMw} sets.
 *
 * @param startTime ISO 8601 with an offset, and optionally a zone: {@code 2026-03-29T00:00+01:00[Europe/Berlin]}
 * @param correlation the Gaussian copula's rows: wind farms first, then solar plants
 */
public record DispatchCase(
        Series demandMw,
        @WhenAbsent("60") double periodMinutes,
        @Nullable String startTime,
        @Nullable Series pricePerMwh,
        @Nullable String currency,
        @Nullable String emissionUnit,
        @Nullable Series emissionCapPerHour,
        @Nullable Double emissionCapTotal,
        @Nullable Losses losses,
        @Nullable List<Vector> correlation,
        List<Unit> units,
        @WhenAbsent("[]") List<WindFarm> windFarms,
        @WhenAbsent("[]") List<SolarPlant> solarPlants) {

    public DispatchCase {
        correlation = correlation == null ? null : List.copyOf(correlation);
        units = List.copyOf(units);
        windFarms = List.copyOf(windFarms);
        solarPlants = List.copyOf(solarPlants);
    }

    public int periods() {
        return demandMw.size();
    }

    public double periodHours() {
        return periodMinutes / 60;
    }

    public boolean hasRenewables() {
        return !windFarms.isEmpty() || !solarPlants.isEmpty();
    }
}
