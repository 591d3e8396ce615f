package dev.windlass.study;

import dev.windlass.model.WireNamed;

/** Why the solver stopped. */
public enum StopReason implements WireNamed {
    /** Optimality or infeasibility is proven. */
    PROVEN,
    /** The work or memory budget is spent. */
    BUDGET,
    TIME_LIMIT,
    CANCELLED
}
