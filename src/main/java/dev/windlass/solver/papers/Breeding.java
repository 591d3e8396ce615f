package dev.windlass.solver.papers;

import dev.windlass.model.AlgorithmSetting;
import dev.windlass.model.SolverSettings;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.operator.Variation;
import org.moeaframework.core.operator.real.PM;
import org.moeaframework.core.operator.real.SBX;
import org.moeaframework.core.variable.RealVariable;

/** Simulated binary crossover, then a polynomial mutation of one gene. */
final class Breeding implements Variation {
    private static final double CROSSOVER_INDEX = 15;
    private static final double MUTATION_INDEX = 10;

    private final Evaluator evaluator;
    private final SBX crossover;
    private final PM mutation = new PM(1, MUTATION_INDEX);
    private final double mutationProbability;

    Breeding(Evaluator evaluator, SolverSettings settings) {
        this.evaluator = evaluator;
        crossover = new SBX(AlgorithmSetting.CROSSOVER_PROBABILITY.value(settings), CROSSOVER_INDEX);
        mutationProbability = AlgorithmSetting.MUTATION_PROBABILITY.value(settings);
    }

    @Override
    public String getName() {
        return "sbx+pm";
    }

    @Override
    public int getArity() {
        return 2;
    }

    @Override
    public Solution[] evolve(Solution[] parents) {
        evaluator.checkpoint();
        Solution[] children = crossover.evolve(parents);
        for (Solution child : children) {
            if (child.getNumberOfVariables() > 0 && PRNG.nextDouble() < mutationProbability) {
                mutation.mutate((RealVariable) child.getVariable(PRNG.nextInt(child.getNumberOfVariables())));
            }
        }
        return children;
    }
}
