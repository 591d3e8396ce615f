package dev.windlass.study;

import dev.windlass.model.WireNamed;

/** What a solution's marginal and shadow prices mean. */
public enum PriceKind implements WireNamed {
    /** The true duals of a convex case, at its optimum. */
    DUAL,
    /** They hold for small changes, with commitment, storage directions, valve segments and zones all held. */
    LOCAL
}
