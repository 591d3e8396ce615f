package dev.windlass.solver.papers;

import dev.windlass.model.AlgorithmSetting;
import dev.windlass.model.SolverSettings;
import dev.windlass.solver.papers.Flight.Particle;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The particle swarm of Khorramdel et al. 2014. With two objectives it ranks by the smaller fuzzy membership. A quarter
 * of the swarm does just that; half seeks the two ends, which set the memberships; the rest leans to either side, which
 * fills in the front.
 */
final class Pso implements Search {
    private final Evaluator evaluator;
    private final Flight flight;
    private final List<Particle> swarm;

    Pso(Evaluator evaluator, SolverSettings settings) {
        this.evaluator = evaluator;
        flight = new Flight(evaluator, settings);
        swarm = flight.launch((int) AlgorithmSetting.POPULATION_SIZE.value(settings));
    }

    @Override
    public void iterate(double progress) {
        List<Candidate> leaders = leaders();
        Membership membership = new Membership(
                leaders.get(0).score(), leaders.get(leaders.size() - 1).score());
        for (int p = 0; p < swarm.size(); p++) {
            Comparator<Candidate> order = Comparator.comparing(
                    Candidate::score,
                    Comparator.comparingDouble(Score::violation).thenComparingDouble(aim(p, membership)));
            Particle moved = flight.move(swarm.get(p), Collections.min(leaders, order), progress);
            swarm.set(p, order.compare(moved.position, moved.best) < 0 ? moved.atItsBest() : moved);
        }
    }

    /** The archive or, until something is feasible, the place nearest to feasible. */
    private List<Candidate> leaders() {
        List<Candidate> feasible = evaluator.archive().members();
        return feasible.isEmpty()
                ? List.of(Collections.min(
                                swarm,
                                Comparator.comparingDouble(
                                        particle -> particle.best.score().violation()))
                        .best)
                : feasible;
    }

    /** What a particle minimises. */
    private ToDoubleFunction<Score> aim(int particle, Membership membership) {
        return switch (evaluator.objective().asksForFront() ? particle % 4 : 0) {
            case 0 -> Score::value;
            case 1 -> Score::emission;
            case 2 -> score -> -membership.least(score, 0);
            default -> score -> -membership.least(score, 2.0 * (particle - 1) / swarm.size() - 1);
        };
    }
}
