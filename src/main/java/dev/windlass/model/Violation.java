package dev.windlass.model;

import org.jspecify.annotations.Nullable;

/**
 * A constraint that a schedule breaks.
 *
 * @param periodIndex from 0; null for the cap over the horizon
 * @param unit the id of the unit, store, source, bus, line or link; null for the whole system
 * @param amount by how much: MW, but MWh for stored energy, hours for a unit's state and times, and emission for a cap
 */
public record Violation(
        Kind kind, @Nullable Integer periodIndex, @Nullable String unit, double amount, String message) {

    public enum Kind implements WireNamed {
        BALANCE,
        MINIMUM_OUTPUT,
        MAXIMUM_OUTPUT,
        PROHIBITED_ZONE,
        RAMP_UP,
        RAMP_DOWN,
        RENEWABLE_ALLOWANCE,
        EMISSION_CAP_PER_HOUR,
        EMISSION_CAP_TOTAL,
        UNIT_STATE,
        OUTPUT_WHILE_OFF,
        AVAILABLE_OUTPUT,
        REQUIRED_OUTPUT,
        START_LIMIT,
        STOP_LIMIT,
        MINIMUM_UP_TIME,
        MINIMUM_DOWN_TIME,
        STORAGE_POWER,
        STORAGE_BALANCE,
        STORAGE_LEVEL,
        STORAGE_FINAL,
        RESERVE,
        UNSERVED_DEMAND,
        ISLAND_BALANCE,
        SOURCE_ALLOWANCE,
        LINK_LIMIT,
        LINE_LIMIT
    }
}
