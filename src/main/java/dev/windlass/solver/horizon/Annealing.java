package dev.windlass.solver.horizon;

import dev.windlass.solver.Control;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Re-plans random pairs under random prices that fade to nothing. */
final class Annealing {
    private static final double COLDEST = Double.parseDouble(System.getProperty("cold", "0.2"));
    private static final double GREEDY_SHARE = Double.parseDouble(System.getProperty("greedy", "0.15"));
    private static final double REPRICE = Double.parseDouble(System.getProperty("reprice", "0.05"));

    private Annealing() {}

    /** @param temperature the spread of the first random prices */
    static void run(SearchState state, int steps, double temperature, SplittableRandom random, Control control) {
        Horizon horizon = state.horizon;
        int[] movable = IntStream.rangeClosed(0, horizon.units)
                .filter(i -> IntStream.range(0, horizon.periods).anyMatch(t -> state.high(t, i) > state.low(t, i) + 1e-6))
                .toArray();
        if (movable.length < 2) {
            return;
        }
        PairPlanner planner = new PairPlanner(horizon.periods);
        boolean capped = horizon.hasHourlyCaps() || horizon.hasTotalCap();
        double hotSteps = (1 - GREEDY_SHARE) * steps;
        for (int step = 0; step < steps && (step % 64 != 63 || !control.stopped()); step++) {
            int one = random.nextInt(movable.length);
            int other = (one + 1 + random.nextInt(movable.length - 1)) % movable.length;
            double now = step < hotSteps ? temperature * (1 - (1 - COLDEST) * step / hotSteps) : 0;
            planner.replan(state, movable[Math.min(one, other)], movable[Math.max(one, other)], now, random);
            if (capped) {
                state.repriceCaps(REPRICE / movable.length);
            }
        }
        state.restoreCapPrices();
    }
}
