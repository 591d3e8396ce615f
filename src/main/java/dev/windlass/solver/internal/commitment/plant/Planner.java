package dev.windlass.solver.internal.commitment.plant;

import org.jspecify.annotations.Nullable;

/** Finds plants' best answers to prices. It keeps scratch space, so it belongs to one thread. */
public interface Planner<P extends Plant> {

    /**
     * The plan of least {@link Tariff#netCost} among all that keep the plant's rules and the fixing.
     *
     * @return null if none has a net cost below the limit
     */
    @Nullable
    Plan cheapest(P plant, Fixing fixing, Tariff tariff, double limit);

    /** The steps taken so far, each about as dear as a multiplication and an addition in memory. */
    long work();
}
