package dev.windlass.solver.horizon.internal.search;

import dev.windlass.model.Tolerances;
import dev.windlass.solver.Control;
import dev.windlass.solver.horizon.internal.cells.Horizon;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Re-plans random pairs under random prices that fade, and then under none. */
public final class Annealing {
    private static final double COLDEST_FRACTION = 0.2;
    private static final double GREEDY_FRACTION = 0.3;
    private static final double REPRICING_PER_SWEEP = 0.15;

    private static final int STEPS_PER_POLL = 16;

    private Annealing() {}

    /**
     * @param chosen the resources to pair, in rising order
     * @param temperature the spread of the first random prices
     */
    public static void run(
            SearchState state, int[] chosen, int steps, double temperature, SplittableRandom random, Control control) {
        Horizon horizon = state.horizon;
        int[] movable = Arrays.stream(chosen)
                .filter(i -> IntStream.range(0, horizon.periods)
                        .anyMatch(t -> state.high(t, i) > state.low(t, i) + Tolerances.MW))
                .toArray();
        if (movable.length < 2) {
            return;
        }
        PairPlanner planner = new PairPlanner(horizon.periods);
        boolean capped = horizon.hasCaps();
        boolean offBalance = state.offBalance();
        double hotSteps = (1 - GREEDY_FRACTION) * steps;
        for (int step = 0; step < steps && ((step + 1) % STEPS_PER_POLL != 0 || !control.stopped()); step++) {
            int one = random.nextInt(movable.length);
            int other = (one + 1 + random.nextInt(movable.length - 1)) % movable.length;
            if (offBalance && step % 2 == 0 && one != movable.length - 1) {
                // Only a pair with the renewables, which come last, can mend the balance.
                other = movable.length - 1;
            }
            double now = step < hotSteps ? temperature * (1 - (1 - COLDEST_FRACTION) * step / hotSteps) : 0;
            planner.replan(state, movable[Math.min(one, other)], movable[Math.max(one, other)], now, random);
            if (capped) {
                state.repriceCaps(REPRICING_PER_SWEEP / movable.length);
            }
        }
        state.restoreCapPrices();
    }
}
