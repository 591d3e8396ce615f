package dev.windlass.model.internal.flow;

/**
 * A line's worst state in one period.
 *
 * @param outage the line whose loss makes that state, or {@link #INTACT}
 * @param flowMw in that state
 * @param excessMw over that state's limit; negative within it
 */
public record Excess(int period, int line, int outage, double flowMw, double excessMw) {
    public static final int INTACT = -1;
}
