package dev.windlass.solver.internal.network;

/**
 * A line's greatest excess in one period.
 *
 * @param flowMw in the limit's state; its sign tells which side of the limit is broken
 */
public record Overload(int period, LineLimit limit, double flowMw, double excessMw) {}
