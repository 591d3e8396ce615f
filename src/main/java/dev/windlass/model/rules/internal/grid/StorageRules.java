package dev.windlass.model.rules.internal.grid;

import static dev.windlass.model.Figures.plain;

import dev.windlass.model.internal.Storage;
import dev.windlass.model.rules.Faults;
import dev.windlass.model.rules.internal.Amount;
import org.jspecify.annotations.Nullable;

/** The rules of one store. */
final class StorageRules {
    /** The energy balance divides by an efficiency. */
    private static final double LEAST_EFFICIENCY = 0.01;

    private StorageRules() {}

    /**
     * @param periods 0 when the horizon is unknown
     * @param faults placed at the store
     */
    static void check(Storage store, int periods, Faults faults) {
        Amount.MW.check("chargeMw", store.chargeMw(), faults);
        Amount.MW.check("dischargeMw", store.dischargeMw(), faults);
        Amount.MW.check("maxReserveMw", store.maxReserveMw(), faults);
        Amount.MW.check("inflowMw", store.inflowMw(), periods, faults);
        Amount.PRICE.check("costPerMwh", store.costPerMwh(), faults);
        checkLevels(store, faults);
        checkEfficiency("chargeEfficiency", store.chargeEfficiency(), faults);
        checkEfficiency("dischargeEfficiency", store.dischargeEfficiency(), faults);
        if (store.lossPerHour() < 0 || store.lossPerHour() >= 1) {
            faults.add(
                    "lossPerHour",
                    "lossPerHour is " + plain(store.lossPerHour())
                            + ", but must be at least 0 and below 1. It is a share of the stored energy: 1 % is 0.01.");
        }
    }

    private static void checkLevels(Storage store, Faults faults) {
        double capacityMwh =
                Amount.MWH.check("capacityMwh", store.capacityMwh(), faults) ? store.capacityMwh() : Double.NaN;
        boolean minFits = fits("minMwh", store.minMwh(), capacityMwh, faults);
        boolean initialFits = fits("initialMwh", store.initialMwh(), capacityMwh, faults);
        fits("finalMwh", store.finalMwh(), capacityMwh, faults);
        if (minFits && initialFits && store.initialMwh() < store.minMwh()) {
            faults.add(
                    "initialMwh",
                    "initialMwh is " + plain(store.initialMwh()) + ", below the minMwh of " + plain(store.minMwh())
                            + ". Give the whole energy held, in MWh and not as a share, or lower minMwh.");
        }
    }

    private static boolean fits(String field, @Nullable Double levelMwh, double capacityMwh, Faults faults) {
        if (levelMwh != null && levelMwh > capacityMwh) {
            faults.add(
                    field,
                    field + " is " + plain(levelMwh) + ", above the capacityMwh of " + plain(capacityMwh)
                            + ". Give it in MWh, not in per cent or kWh.");
            return false;
        }
        return Amount.MWH.check(field, levelMwh, faults);
    }

    private static void checkEfficiency(String field, double efficiency, Faults faults) {
        if (efficiency < LEAST_EFFICIENCY || efficiency > 1) {
            faults.add(
                    field,
                    field + " is " + plain(efficiency) + ", but must be from " + plain(LEAST_EFFICIENCY)
                            + " to 1. It is the share that is kept: 90 % is 0.9.");
        }
    }
}
