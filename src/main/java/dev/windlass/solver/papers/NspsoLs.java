package dev.windlass.solver.papers;

import dev.windlass.model.AlgorithmSetting;
import dev.windlass.model.SolverSettings;
import dev.windlass.solver.papers.Flight.Particle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/**
 * Non-dominated sorting PSO with local search (ARPN 2020). Each iteration sorts the particles together with their moved
 * copies, keeps the better half by rank and crowding, and searches around the members of the first front.
 */
final class NspsoLs implements Search {
    private final SplittableRandom random;
    private final Flight flight;
    private final LocalSearch localSearch;
    private final int size;
    private final int localSearchSteps;

    /** By rank, and within a rank the least crowded first, so the front's two ends lead. */
    private List<Particle> swarm;

    private int firstFront;

    NspsoLs(Evaluator evaluator, SolverSettings settings) {
        random = evaluator.random();
        flight = new Flight(evaluator, settings);
        localSearch = new LocalSearch(evaluator);
        size = (int) AlgorithmSetting.POPULATION_SIZE.value(settings);
        localSearchSteps = (int) AlgorithmSetting.LOCAL_SEARCH_STEPS.value(settings);
        swarm = select(flight.launch(size));
    }

    @Override
    public void iterate(double progress) {
        List<Particle> combined = new ArrayList<>(swarm);
        for (Particle particle : swarm) {
            Particle moved = flight.move(particle, swarm.get(uncrowded()).position, progress);
            combined.add(moved.best.score().dominates(moved.position.score()) ? moved : moved.atItsBest());
        }
        swarm = select(combined);
        searchLocally();
    }

    /** Half of the steps go to the front's ends, which only their own objective judges. */
    private void searchLocally() {
        Comparator<Score> feasibleFirst = Comparator.comparingDouble(Score::violation);
        int cheapest = best(feasibleFirst.thenComparingDouble(Score::value));
        int cleanest = best(feasibleFirst.thenComparingDouble(Score::emission));
        for (int step = 0; step < localSearchSteps; step++) {
            int p = step % 4 == 0 ? cheapest : step % 4 == 1 ? cleanest : uncrowded();
            Score before = swarm.get(p).position.score();
            Candidate neighbour = localSearch.neighbour(swarm.get(p).position);
            Score after = neighbour.score();
            boolean furtherOut = cheapest != cleanest
                    && after.feasible()
                    && ((p == cheapest && after.value() < before.value())
                            || (p == cleanest && after.emission() < before.emission()));
            if (furtherOut || after.dominates(before)) {
                swarm.set(p, Particle.atRest(neighbour));
            }
        }
    }

    private int best(Comparator<Score> order) {
        return swarm.indexOf(
                Collections.min(swarm, Comparator.comparing(particle -> particle.position.score(), order)));
    }

    /** A binary tournament on crowding distance within the first front. */
    private int uncrowded() {
        return Math.min(random.nextInt(firstFront), random.nextInt(firstFront));
    }

    private List<Particle> select(List<Particle> particles) {
        Ranking ranking = new Ranking(
                particles.stream().map(particle -> particle.position.score()).toList());
        List<Integer> survivors = ranking.survivors(size, size);
        firstFront = (int) survivors.stream().filter(k -> ranking.rank(k) == 0).count();
        return survivors.stream().map(particles::get).collect(Collectors.toCollection(ArrayList::new));
    }
}
