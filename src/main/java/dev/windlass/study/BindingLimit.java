package dev.windlass.study;

import dev.windlass.model.WireNamed;
import java.util.List;

/**
 * A kind of limit that a period's schedule lies on.
 *
 * @param units the ids of the units, stores or links on it; empty for a limit of the whole system
 */
public record BindingLimit(Kind kind, List<String> units) {

    public enum Kind implements WireNamed {
        MINIMUM_OUTPUT,
        MAXIMUM_OUTPUT,
        PROHIBITED_ZONE,
        RAMP_UP,
        RAMP_DOWN,
        RENEWABLE_ALLOWANCE,
        EMISSION_CAP_PER_HOUR,
        OUTAGE,
        AVAILABLE_OUTPUT,
        REQUIRED_OUTPUT,
        START_LIMIT,
        STOP_LIMIT,
        MINIMUM_UP_TIME,
        MINIMUM_DOWN_TIME,
        STORAGE_CHARGE,
        STORAGE_DISCHARGE,
        STORAGE_FULL,
        STORAGE_EMPTY,
        STORAGE_FINAL,
        RESERVE,
        LINK_LIMIT
    }
}
