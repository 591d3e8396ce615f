package dev.windlass.bench.peers;

import dev.windlass.bench.peers.Backend.Incumbent;
import dev.windlass.solver.Curve;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Generator;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Proves the least cost of one lossless period. The MILP never overstates the cost, so its optimum is a bound, and its
 * solution is a schedule. Each round makes the model exact at that solution, until the two meet.
 */
final class ProvingMilp {
    record Proof(double cost, double gap, int rounds, double seconds) {}

    private ProvingMilp() {}

    static Proof solve(Problem problem, Backend backend, int piecesPerArch, double gap, Clock clock) {
        // Interchangeable units share a mesh, so that what is learnt of one holds for all.
        Map<List<Double>, Mesh> meshes = new HashMap<>();
        List<Mesh> meshOf = problem.units().stream()
                .map(unit -> meshes.computeIfAbsent(shape(unit), key -> new Mesh(unit, piecesPerArch)))
                .toList();
        double cost = Double.POSITIVE_INFINITY;
        double bound = 0;
        int rounds = 0;
        while (cost - bound > gap * bound && !clock.stopped()) {
            try (Milp milp = model(problem, backend, meshOf)) {
                Incumbent incumbent = milp.solve(gap / 2, clock.secondsLeft()).orElse(null);
                if (incumbent == null) {
                    break;
                }
                Dispatch dispatch = milp.dispatch(incumbent);
                cost = Math.min(cost, problem.value(Goal.COST, dispatch));
                bound = incumbent.withinGap() ? Math.max(bound, incumbent.objective() * (1 - gap / 2)) : bound;
                IntStream.range(0, meshOf.size()).forEach(i -> meshOf.get(i).refine(dispatch.unitsMw(0)[i]));
                rounds++;
            }
        }
        if (bound > cost) {
            throw new IllegalStateException(
                    "The MILP's bound of " + bound + " is above its schedule's cost of " + cost + ".");
        }
        return new Proof(cost, 1 - bound / cost, rounds, clock.seconds());
    }

    private static Milp model(Problem problem, Backend backend, List<Mesh> meshOf) {
        Milp milp = new Milp(problem, backend);
        milp.addBalance(0, new double[problem.unitCount()]);
        for (int i = 0; i < problem.unitCount(); i++) {
            milp.addCost(0, i, meshOf.get(i).segments(), true);
            int twin = meshOf.subList(0, i).lastIndexOf(meshOf.get(i));
            if (twin >= 0) {
                milp.addOrder(twin, i);
            }
        }
        return milp;
    }

    private static List<Double> shape(Generator unit) {
        Curve cost = unit.cost();
        return List.of(
                unit.minMw(),
                unit.maxMw(),
                cost.linear(),
                cost.quadratic(),
                cost.rippleAmplitude(),
                cost.rippleFrequency());
    }
}
