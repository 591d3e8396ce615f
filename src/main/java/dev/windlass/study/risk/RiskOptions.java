package dev.windlass.study.risk;

import org.jspecify.annotations.Nullable;

/**
 * What a risk report should hold.
 *
 * @param level of the value at risk and its conditional value, such as 0.95
 * @param firstPeriod from 0
 * @param periodCount null for all from the first on
 * @param points of each distribution function; 0 for none, null for as many as fit, up to 101
 */
public record RiskOptions(
        double level,
        int firstPeriod,
        @Nullable Integer periodCount,
        @Nullable Integer points) {
    public static final RiskOptions DEFAULT = new RiskOptions(0.95, 0, null, null);
}
