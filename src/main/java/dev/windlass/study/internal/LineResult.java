package dev.windlass.study.internal;

import org.jspecify.annotations.Nullable;

/**
 * A line that is on or over a limit in one period, or has a price, in the state in which it is tightest.
 *
 * @param outage the line whose loss makes that state; null for the intact network
 * @param flowMw in that state, as is {@code limitMw}
 * @param shadowPricePerMwh what one more MW on the line's limits would save in an hour; null without prices
 */
public record LineResult(
        String id,
        @Nullable String outage,
        double flowMw,
        double limitMw,
        double overloadMw,
        @Nullable Double shadowPricePerMwh) {}
