package dev.windlass.model.internal.check;

import dev.windlass.model.Violation.Kind;
import dev.windlass.model.internal.Storage;

/** A store's power, level and energy balance in one period. */
final class StoreCheck {
    private StoreCheck() {}

    static void check(StorePeriod state, boolean lastPeriod, Breaches breaches) {
        Storage store = state.store();
        Breaches.Subject subject = breaches.of(state.period(), store.id());
        double mwh = state.storedMwh();
        subject.atMost(
                Kind.STORAGE_POWER, state.mw(), store.dischargeMw(), "discharges at %s MW, over its limit of %s MW");
        subject.atMost(Kind.STORAGE_POWER, -state.mw(), store.chargeMw(), "charges at %s MW, over its limit of %s MW");
        // Only inflow may be spilled. Any other energy that vanishes was burnt by charging and discharging at once.
        subject.atLeast(
                Kind.STORAGE_BALANCE,
                mwh,
                state.withoutInflowMwh(),
                "holds %s MWh, but its output leaves at least %s MWh");
        subject.atMost(
                Kind.STORAGE_BALANCE, mwh, state.withInflowMwh(), "holds %s MWh, but its output leaves at most %s MWh");
        subject.atLeast(Kind.STORAGE_LEVEL, mwh, store.minMwh(), "holds %s MWh, under its minimum of %s MWh");
        subject.atMost(Kind.STORAGE_LEVEL, mwh, store.capacityMwh(), "holds %s MWh, over its capacity of %s MWh");
        if (lastPeriod) {
            subject.atLeast(
                    Kind.STORAGE_FINAL, mwh, store.leastFinalMwh(), "ends with %s MWh, but must end with %s MWh");
        }
    }
}
