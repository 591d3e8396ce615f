package dev.windlass.model;


/**
 * Which algorithm runs, and how hard it tries.
 *
 * @param gap the relative distance from the bound at which a schedule counts as optimal
 * @param effort scales the work budget, which counts work and never the clock
 */
public record SolverSettings(
        @WhenAbsent("\"auto\"") Algorithm algorithm,
        @WhenAbsent("1e-6") double gap,
        @WhenAbsent("1") double effort,
        @WhenAbsent("60") double timeLimitSeconds,
        @WhenAbsent("1") long seed) {}
