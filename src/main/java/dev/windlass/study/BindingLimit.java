package dev.windlass.study;

import dev.windlass.model.WireNamed;
import java.util.List;

/**
 * A kind of limit that a period's schedule lies on.
 *
 * @param units the ids of the units on it; empty for a limit of the whole system
 */
public record BindingLimit(Kind kind, List<String> units) {

    public enum Kind implements WireNamed {
        MINIMUM_OUTPUT,
        MAXIMUM_OUTPUT,
        PROHIBITED_ZONE,
        RAMP_UP,
        RAMP_DOWN,
        RENEWABLE_ALLOWANCE,
        EMISSION_CAP_PER_HOUR
    }
}
