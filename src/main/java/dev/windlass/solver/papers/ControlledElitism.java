package dev.windlass.solver.papers;

import java.util.ArrayList;
import java.util.List;
import org.moeaframework.core.Solution;
import org.moeaframework.core.attribute.CrowdingDistance;
import org.moeaframework.core.attribute.Rank;
import org.moeaframework.core.population.NondominatedSortingPopulation;

/** NSGA-II's population with a Pareto fraction: the first front may fill only that share, which leaves room for variety. */
final class ControlledElitism extends NondominatedSortingPopulation {
    private final double paretoFraction;

    ControlledElitism(double paretoFraction) {
        this.paretoFraction = paretoFraction;
    }

    /** Ranks change only in {@link #truncate(int)}, which spares the framework's quadratic sort on every access. */
    @Override
    public void update() {}

    @Override
    public void truncate(int size) {
        List<Solution> all = new ArrayList<>();
        forEach(all::add);
        Ranking ranking = new Ranking(all.stream().map(Genome::score).toList());
        clear();
        for (int k : ranking.survivors(size, Math.max(2, (int) Math.round(paretoFraction * size)))) {
            Rank.setAttribute(all.get(k), ranking.rank(k));
            CrowdingDistance.setAttribute(all.get(k), ranking.crowding(k));
            add(all.get(k));
        }
    }
}
