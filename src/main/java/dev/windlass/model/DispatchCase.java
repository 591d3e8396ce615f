package dev.windlass.model;

import dev.windlass.model.internal.Network;
import dev.windlass.model.internal.Penalties;
import dev.windlass.model.internal.PowerForecast;
import dev.windlass.model.internal.RenewableCosts;
import dev.windlass.model.internal.Storage;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A power system over a horizon, which {@code demandMw} sets.
 *
 * @param startTime ISO 8601 with an offset, and optionally a zone: {@code 2026-03-29T00:00+01:00[Europe/Berlin]}
 * @param correlation the Gaussian copula's rows: wind farms, then solar plants, then forecasts
 * @param reserveMw the least total headroom in each period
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
        @WhenAbsent("[]") List<SolarPlant> solarPlants,
        @WhenAbsent("[]") List<Storage> storage,
        @Nullable Series reserveMw,
        @Nullable Penalties penalties,
        @Nullable Network network,
        @WhenAbsent("[]") List<PowerForecast> forecasts,
        @Nullable RenewableCosts renewableCosts) {

    public DispatchCase(
            Series demandMw,
            double periodMinutes,
            @Nullable String startTime,
            @Nullable Series pricePerMwh,
            @Nullable String currency,
            @Nullable String emissionUnit,
            @Nullable Series emissionCapPerHour,
            @Nullable Double emissionCapTotal,
            @Nullable Losses losses,
            @Nullable List<Vector> correlation,
            List<Unit> units,
            List<WindFarm> windFarms,
            List<SolarPlant> solarPlants) {
        this(
                demandMw,
                periodMinutes,
                startTime,
                pricePerMwh,
                currency,
                emissionUnit,
                emissionCapPerHour,
                emissionCapTotal,
                losses,
                correlation,
                units,
                windFarms,
                solarPlants,
                List.of(),
                null,
                null,
                null,
                List.of(),
                null);
    }

    public DispatchCase {
        correlation = correlation == null ? null : List.copyOf(correlation);
        units = List.copyOf(units);
        windFarms = List.copyOf(windFarms);
        solarPlants = List.copyOf(solarPlants);
        storage = List.copyOf(storage);
        forecasts = List.copyOf(forecasts);
    }

    public int periods() {
        return demandMw.size();
    }

    public double periodHours() {
        return periodMinutes / 60;
    }

    /** Whether this is classic economic dispatch: every unit online throughout, on one bus, with nothing else. */
    public boolean isClassic() {
        return storage.isEmpty()
                && reserveMw == null
                && penalties == null
                && network == null
                && forecasts.isEmpty()
                && renewableCosts == null
                && units.stream()
                        .allMatch(unit -> unit.availableMw() == null
                                && unit.requiredMw() == null
                                && unit.maxReserveMw() == null
                                && unit.commitment() == null);
    }

    public boolean hasCommitment() {
        return units.stream().anyMatch(unit -> unit.commitment() != null);
    }

    public double reserveMwAt(int period) {
        return reserveMw == null ? 0 : reserveMw.at(period);
    }

    /** The penalties, with no price for any where the case has none. */
    public Penalties softened() {
        return penalties == null ? new Penalties(null, null, null) : penalties;
    }

    public boolean hasRenewables() {
        return sourceCount() > 0;
    }

    public int sourceCount() {
        return windFarms.size() + solarPlants.size() + forecasts.size();
    }

    /** Wind farms, then solar plants, then forecasts: the order of every list of sources. */
    public List<String> sourceIds() {
        return Stream.of(
                        windFarms.stream().map(WindFarm::id),
                        solarPlants.stream().map(SolarPlant::id),
                        forecasts.stream().map(PowerForecast::id))
                .flatMap(ids -> ids)
                .toList();
    }
}
