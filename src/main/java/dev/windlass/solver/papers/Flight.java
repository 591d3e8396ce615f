package dev.windlass.solver.papers;

import dev.windlass.model.AlgorithmSetting;
import dev.windlass.model.SolverSettings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** How particles move: {@code v ← w·v + c1·r1·(best − x) + c2·r2·(leader − x)}, with an inertia w that falls linearly. */
final class Flight {
    /** The fastest move in one iteration, as a share of an output's range. */
    private static final double TOP_SPEED = 0.25;

    /** A particle at one moment, with the best place that it has been. */
    static final class Particle {
        final Candidate position;
        final Candidate best;
        private final double[] velocity;

        private Particle(Candidate position, Candidate best, double[] velocity) {
            this.position = position;
            this.best = best;
            this.velocity = velocity;
        }

        static Particle atRest(Candidate position) {
            return new Particle(position, position, new double[position.mw().length]);
        }

        Particle atItsBest() {
            return new Particle(position, position, velocity);
        }
    }

    private final Evaluator evaluator;
    private final double inertiaStart;
    private final double inertiaEnd;
    private final double cognitiveWeight;
    private final double socialWeight;

    Flight(Evaluator evaluator, SolverSettings settings) {
        this.evaluator = evaluator;
        inertiaStart = AlgorithmSetting.INERTIA_START.value(settings);
        inertiaEnd = AlgorithmSetting.INERTIA_END.value(settings);
        cognitiveWeight = AlgorithmSetting.COGNITIVE_WEIGHT.value(settings);
        socialWeight = AlgorithmSetting.SOCIAL_WEIGHT.value(settings);
    }

    /** Random positions and velocities. */
    List<Particle> launch(int count) {
        List<Particle> swarm = new ArrayList<>();
        for (int p = 0; p < count; p++) {
            Particle particle = Particle.atRest(evaluator.draw());
            Arrays.setAll(
                    particle.velocity,
                    k -> TOP_SPEED
                            * evaluator.layout().spanMw(k)
                            * evaluator.random().nextDouble(-1, 1));
            swarm.add(particle);
        }
        return swarm;
    }

    Particle move(Particle particle, Candidate leader, double progress) {
        SplittableRandom random = evaluator.random();
        double inertia = inertiaStart + progress * (inertiaEnd - inertiaStart);
        double[] x = particle.position.mw().clone();
        double[] velocity = new double[x.length];
        for (int k = 0; k < x.length; k++) {
            double free = inertia * particle.velocity[k]
                    + cognitiveWeight * random.nextDouble() * (particle.best.mw()[k] - x[k])
                    + socialWeight * random.nextDouble() * (leader.mw()[k] - x[k]);
            double limit = TOP_SPEED * evaluator.layout().spanMw(k);
            velocity[k] = Math.max(-limit, Math.min(limit, free));
            x[k] += velocity[k];
        }
        return new Particle(evaluator.evaluate(x), particle.best, velocity);
    }
}
