package dev.windlass.model.internal;

import dev.windlass.model.Series;
import dev.windlass.model.WhenAbsent;
import org.jspecify.annotations.Nullable;

/**
 * A battery, a pumped store or a reservoir. It never charges and discharges in one period.
 *
 * @param finalMwh the least that it holds at the end; null for {@code initialMwh}
 * @param lossPerHour the share of the stored energy that leaks in an hour
 * @param costPerMwh paid on discharge
 * @param inflowMw energy that arrives by itself, and may be spilled
 */
public record Storage(
        String id,
        @Nullable String bus,
        double chargeMw,
        double dischargeMw,
        double capacityMwh,
        double initialMwh,
        @WhenAbsent("0") double minMwh,
        @Nullable Double finalMwh,
        @WhenAbsent("1") double chargeEfficiency,
        @WhenAbsent("1") double dischargeEfficiency,
        @WhenAbsent("0") double lossPerHour,
        @WhenAbsent("0") double costPerMwh,
        @Nullable Series inflowMw,
        @Nullable Double maxReserveMw) {

    public double leastFinalMwh() {
        return finalMwh == null ? initialMwh : finalMwh;
    }

    public double inflowMwAt(int period) {
        return inflowMw == null ? 0 : inflowMw.at(period);
    }
}
