package dev.windlass.model;

import org.jspecify.annotations.Nullable;

/**
 * Which algorithm runs, and how hard it tries. The components after {@code seed} belong to the papers' algorithms:
 * {@link AlgorithmSetting} says which takes which, and what stands in for an absent one.
 *
 * @param gap the relative distance from the bound at which a schedule counts as optimal
 * @param effort scales the work budget, which counts work and never the clock
 */
public record SolverSettings(
        @WhenAbsent("\"auto\"") Algorithm algorithm,
        @WhenAbsent("1e-6") double gap,
        @WhenAbsent("1") double effort,
        @WhenAbsent("60") double timeLimitSeconds,
        @WhenAbsent("1") long seed,
        @Nullable Integer populationSize,
        @Nullable Integer iterations,
        @Nullable Double crossoverProbability,
        @Nullable Double mutationProbability,
        @Nullable Double paretoFraction,
        @Nullable Double inertiaStart,
        @Nullable Double inertiaEnd,
        @Nullable Double cognitiveWeight,
        @Nullable Double socialWeight,
        @Nullable Integer localSearchSteps) {

    /** Leaves the algorithm's own settings at their defaults. */
    public SolverSettings(Algorithm algorithm, double gap, double effort, double timeLimitSeconds, long seed) {
        this(
                algorithm,
                gap,
                effort,
                timeLimitSeconds,
                seed,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    /** What a request gets when it names only the algorithm. */
    public static SolverSettings of(Algorithm algorithm) {
        return new SolverSettings(algorithm, 1e-6, 1, 60, 1);
    }
}
