package dev.windlass.study;

import org.jspecify.annotations.Nullable;

/**
 * Where a solve stands. On a front, the value is that of its cheapest or most profitable end, and the bound holds at any emission.
 *
 * @param done the share of the work that is done, from 0 to 1
 * @param value the best cost, emission or profit so far
 */
public record Progress(
        double done,
        double seconds,
        @Nullable Double value,
        @Nullable Double bound) {}
