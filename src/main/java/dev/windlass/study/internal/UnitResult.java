package dev.windlass.study.internal;

import org.jspecify.annotations.Nullable;

/**
 * What one unit does and earns over the horizon, at the solution's own marginal prices. Earnings are null where a
 * price that they need is undefined, and under the emission objective, whose prices are not money.
 *
 * @param starts the return from an outage is one, though the outage is no stop
 * @param cost fuel, starts and stops
 * @param energyRevenue its output at each period's price; on a network, at its bus's
 * @param reserveRevenue its headroom at each period's reserve price; also null if the case asks for no reserve
 * @param profit both revenues less the cost: negative for a unit that these prices do not pay for
 */
public record UnitResult(
        String id,
        int starts,
        int stops,
        double cost,
        @Nullable Double energyRevenue,
        @Nullable Double reserveRevenue,
        @Nullable Double profit) {}
