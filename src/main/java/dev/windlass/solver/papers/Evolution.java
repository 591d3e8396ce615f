package dev.windlass.solver.papers;

import dev.windlass.model.AlgorithmSetting;
import dev.windlass.model.SolverSettings;
import org.moeaframework.algorithm.NSGAII;
import org.moeaframework.algorithm.single.GeneticAlgorithm;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.comparator.ChainedComparator;
import org.moeaframework.core.comparator.CrowdingComparator;
import org.moeaframework.core.comparator.LinearDominanceComparator;
import org.moeaframework.core.comparator.RankComparator;
import org.moeaframework.core.selection.TournamentSelection;

/** The two genetic algorithms, on the MOEA Framework. Its random state is the thread's, so a search stays on one thread. */
final class Evolution {
    private Evolution() {}

    /** Elshahed, Zeineldin and Elmarsfawy 2013. */
    static Search nsga2(Evaluator evaluator, SolverSettings settings) {
        PRNG.setSeed(evaluator.random().nextLong());
        Genome genome = Genome.of(evaluator);
        int size = (int) AlgorithmSetting.POPULATION_SIZE.value(settings);
        ControlledElitism population = new ControlledElitism(AlgorithmSetting.PARETO_FRACTION.value(settings));
        TournamentSelection selection =
                new TournamentSelection(2, new ChainedComparator(new RankComparator(), new CrowdingComparator()));
        NSGAII algorithm =
                new NSGAII(genome, size, population, null, selection, new Breeding(evaluator, settings), genome::draw);
        algorithm.initialize();
        population.truncate(size);
        return progress -> algorithm.step();
    }

    /** Elshahed, Elmarsfawy and Zain Eldain 2011: generational, with binary tournaments and one elite. */
    static Search ga(Evaluator evaluator, SolverSettings settings) {
        PRNG.setSeed(evaluator.random().nextLong());
        Genome genome = Genome.of(evaluator);
        int size = (int) AlgorithmSetting.POPULATION_SIZE.value(settings);
        GeneticAlgorithm algorithm = new GeneticAlgorithm(
                genome, size, new LinearDominanceComparator(), genome::draw, new Breeding(evaluator, settings));
        algorithm.initialize();
        return progress -> algorithm.step();
    }
}
