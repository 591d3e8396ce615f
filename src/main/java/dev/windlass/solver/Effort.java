package dev.windlass.solver;

import dev.windlass.model.SolverSettings;

/**
 * How hard a solver tries.
 *
 * @param gap the relative gap at which it stops
 * @param scale multiplies its work budget, which counts work and never the clock
 */
public record Effort(double gap, double scale, long seed) {

    public static Effort of(SolverSettings settings) {
        return new Effort(settings.gap(), settings.effort(), settings.seed());
    }

    public Effort withGap(double other) {
        return new Effort(other, scale, seed);
    }

    public Effort times(double factor) {
        return new Effort(gap, scale * factor, seed);
    }
}
