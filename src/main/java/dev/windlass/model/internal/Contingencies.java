package dev.windlass.model.internal;

import dev.windlass.model.WireNamed;

/** The outages that a schedule must survive without redispatch. */
public enum Contingencies implements WireNamed {
    NONE,
    /** The loss of any one line that does not split an island. */
    LINES
}
