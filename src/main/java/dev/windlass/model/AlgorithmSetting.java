package dev.windlass.model;

import static dev.windlass.model.Algorithm.GA;
import static dev.windlass.model.Algorithm.NSGA2;
import static dev.windlass.model.Algorithm.NSPSO_LS;
import static dev.windlass.model.Algorithm.PSO;
import static dev.windlass.model.Algorithm.SQP;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The papers' algorithms' own settings: the range of each, the algorithms that take it, and their defaults. */
public enum AlgorithmSetting {
    POPULATION_SIZE("populationSize", 4, 10_000),
    ITERATIONS("iterations", 1, 1_000_000),
    CROSSOVER_PROBABILITY("crossoverProbability", 0, 1),
    MUTATION_PROBABILITY("mutationProbability", 0, 1),
    PARETO_FRACTION("paretoFraction", 0.01, 1),
    INERTIA_START("inertiaStart", 0, 2),
    INERTIA_END("inertiaEnd", 0, 2),
    COGNITIVE_WEIGHT("cognitiveWeight", 0, 4),
    SOCIAL_WEIGHT("socialWeight", 0, 4),
    LOCAL_SEARCH_STEPS("localSearchSteps", 0, 10_000);

    private final String field;
    private final double least;
    private final double most;

    AlgorithmSetting(String field, double least, double most) {
        this.field = field;
        this.least = least;
        this.most = most;
    }

    /** Its name in a request. */
    public String field() {
        return field;
    }

    public double least() {
        return least;
    }

    public double most() {
        return most;
    }

    public List<Algorithm> algorithms() {
        return defaults().keySet().stream().sorted().toList();
    }

    public @Nullable Number given(SolverSettings settings) {
        return switch (this) {
            case POPULATION_SIZE -> settings.populationSize();
            case ITERATIONS -> settings.iterations();
            case CROSSOVER_PROBABILITY -> settings.crossoverProbability();
            case MUTATION_PROBABILITY -> settings.mutationProbability();
            case PARETO_FRACTION -> settings.paretoFraction();
            case INERTIA_START -> settings.inertiaStart();
            case INERTIA_END -> settings.inertiaEnd();
            case COGNITIVE_WEIGHT -> settings.cognitiveWeight();
            case SOCIAL_WEIGHT -> settings.socialWeight();
            case LOCAL_SEARCH_STEPS -> settings.localSearchSteps();
        };
    }

    /**
     * The given value, or else the chosen algorithm's default.
     *
     * @throws IllegalArgumentException if that algorithm does not take this setting
     */
    public double value(SolverSettings settings) {
        Number fallback = defaults().get(settings.algorithm());
        if (fallback == null) {
            throw new IllegalArgumentException(settings.algorithm().wireName() + " has no " + field + ".");
        }
        return Objects.requireNonNullElse(given(settings), fallback).doubleValue();
    }

    private Map<Algorithm, Number> defaults() {
        return switch (this) {
            case POPULATION_SIZE -> Map.of(NSGA2, 400, NSPSO_LS, 400, GA, 100, PSO, 100);
            case ITERATIONS -> Map.of(NSGA2, 200, NSPSO_LS, 200, GA, 1000, PSO, 500, SQP, 50);
            case CROSSOVER_PROBABILITY -> Map.of(NSGA2, 0.8, GA, 0.8);
            case MUTATION_PROBABILITY -> Map.of(NSGA2, 0.5, GA, 0.5);
            case PARETO_FRACTION -> Map.of(NSGA2, 0.35);
            case INERTIA_START -> Map.of(NSPSO_LS, 0.9, PSO, 0.9);
            case INERTIA_END -> Map.of(NSPSO_LS, 0.4, PSO, 0.4);
            case COGNITIVE_WEIGHT, SOCIAL_WEIGHT -> Map.of(NSPSO_LS, 2, PSO, 2);
            case LOCAL_SEARCH_STEPS -> Map.of(NSPSO_LS, 100);
        };
    }
}
