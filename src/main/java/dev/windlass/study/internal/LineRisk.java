package dev.windlass.study.internal;

import org.jspecify.annotations.Nullable;

/**
 * How likely the weather is to overload a line in one period, once reserve has covered the shortfall. It is an
 * estimate from seeded samples.
 *
 * @param outage the line whose loss the figures assume; null for the intact network
 * @param flowMw as planned, in that state
 * @param standardError of {@code overloadProbability}
 * @param expectedOverloadMw the mean over all weather, with 0 for no overload
 */
public record LineRisk(
        String id,
        @Nullable String outage,
        double flowMw,
        double limitMw,
        double overloadProbability,
        double standardError,
        double expectedOverloadMw) {}
