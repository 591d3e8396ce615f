package dev.windlass.model;

import org.jspecify.annotations.Nullable;

/**
 * A constraint that a schedule breaks.
 *
 * @param periodIndex from 0; null for the cap over the horizon
 * @param amount by how much: MW, or emission for a cap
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
        EMISSION_CAP_TOTAL
    }
}
