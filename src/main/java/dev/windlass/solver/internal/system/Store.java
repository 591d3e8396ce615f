package dev.windlass.solver.internal.system;

import dev.windlass.model.internal.Storage;
import java.util.Objects;

/**
 * A store as the solvers see it: {@code stored(t) = retention·stored(t−1) + h·(charge·chargeEfficiency −
 * discharge/dischargeEfficiency + inflow − spill)}.
 *
 * @param retention the share of the stored energy that lasts one period
 * @param maxReserveMw infinite when there is none
 */
public record Store(
        double chargeMw,
        double dischargeMw,
        double minMwh,
        double capacityMwh,
        double initialMwh,
        double finalMwh,
        double chargeEfficiency,
        double dischargeEfficiency,
        double retention,
        double costPerMwh,
        double maxReserveMw) {

    public static Store of(Storage storage, double hours) {
        return new Store(
                storage.chargeMw(),
                storage.dischargeMw(),
                storage.minMwh(),
                storage.capacityMwh(),
                storage.initialMwh(),
                storage.leastFinalMwh(),
                storage.chargeEfficiency(),
                storage.dischargeEfficiency(),
                Math.pow(1 - storage.lossPerHour(), hours),
                storage.costPerMwh(),
                Objects.requireNonNullElse(storage.maxReserveMw(), Double.POSITIVE_INFINITY));
    }

    public Store withoutFinalTarget() {
        return new Store(
                chargeMw,
                dischargeMw,
                minMwh,
                capacityMwh,
                initialMwh,
                minMwh,
                chargeEfficiency,
                dischargeEfficiency,
                retention,
                costPerMwh,
                maxReserveMw);
    }

    /** Whether charging and discharging at once would waste energy, and so differ from their net. */
    public boolean couldBurn() {
        return chargeMw > 0 && dischargeMw > 0 && chargeEfficiency * dischargeEfficiency < 1;
    }
}
