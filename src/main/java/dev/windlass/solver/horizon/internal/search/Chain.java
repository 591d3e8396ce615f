package dev.windlass.solver.horizon.internal.search;

import dev.windlass.solver.Control;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.horizon.internal.cells.Horizon;
import dev.windlass.solver.horizon.internal.cells.Multipliers;
import dev.windlass.solver.horizon.internal.cells.Plan;
import dev.windlass.solver.horizon.internal.convex.Descent;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** One line of search: anneals window after window of a feasible schedule, and keeps each that comes out better. */
final class Chain {
    /** In a larger fleet, each window moves a random few, or no window would come out better in all its units at once. */
    static final int MOST_MOVING = 16;

    private static final int FEW_MOVING = 8;

    /** First temperatures, as fractions of a typical price. */
    private static final double COOLEST = 0.12;

    private static final double HOTTEST = 1;
    private static final int STEPS_PER_RESOURCE = 12;
    private static final int SHORTEST = 3;
    private static final int LONGEST = 12;

    /** How much worse than before a window may look and still be polished, in typical prices times ranges. */
    private static final double PROMISE = 0.01;

    /** Under a cap the search's merit only estimates what polishing will give, so more windows get the chance. */
    private static final double CAPPED_PROMISE = 0.05;

    /** What polishing one cell costs, in re-plannings of a pair over one period. */
    private static final int POLISH_WORK = 12;

    private static final int DESCENT_STEPS = 3;

    /** What another step of descent must gain, in typical prices times ranges. */
    private static final double LEAST_GAIN = 1e-4;

    /** Descent undoes a move of less than this fraction of a unit's range. */
    private static final double NOTABLE_MOVE = 0.05;

    private final Horizon horizon;
    private final Resource[] resources;
    private final Multipliers prices;
    private final SplittableRandom random;
    private final Control control;
    private final Dispatch dispatch;
    private final double price;
    private long work;

    Chain(
            Horizon horizon,
            Resource[] resources,
            Dispatch start,
            Multipliers prices,
            SplittableRandom random,
            Control control) {
        this.horizon = horizon;
        this.resources = resources;
        this.prices = prices;
        this.random = random;
        this.control = control;
        dispatch = start.copy();
        price = horizon.typicalPrice();
    }

    /** @param budget in re-plannings of a pair over one period */
    Dispatch run(long budget) {
        while (work < budget && !control.stopped()) {
            int length = random.nextInt(SHORTEST, LONGEST + 1);
            // Windows may hang over either end, so that the ends are searched as often as the middle.
            int from = random.nextInt(2 - length, horizon.periods - 1);
            improve(Math.max(0, from), Math.min(horizon.periods, from + length));
        }
        return dispatch;
    }

    private void improve(int from, int to) {
        int n = horizon.units;
        int[] chosen = choose(from, to);
        // A window in which every unit is out must cost something too, or the budget would never run out.
        int steps = STEPS_PER_RESOURCE * Math.max(1, chosen.length - 1);
        long cellWork = horizon.losses().isQuadratic() ? 1 + n / 100 : 1;
        work += (steps + n * cellWork / 4) * (to - from);
        double capLeft = horizon.hasTotalCap()
                ? horizon.problem.emissionCapTotal()
                        - horizon.emission(dispatch, 0, from)
                        - horizon.emission(dispatch, to, horizon.periods)
                : Double.POSITIVE_INFINITY;
        Horizon window = horizon.slice(from, to, dispatch, capLeft);
        if (window == null) {
            return;
        }
        Dispatch present = dispatch.periods(from, to);
        SearchState state = new SearchState(window, resources, present, prices.periods(from, to));
        double meritBefore = state.merit();
        Annealing.run(
                state,
                chosen,
                steps,
                price * COOLEST * Math.pow(HOTTEST / COOLEST, random.nextDouble()),
                random,
                control);

        double scale = price * horizon.fleet.sizeMw;
        double loss = state.merit() - meritBefore;
        if (loss > (window.hasCaps() ? CAPPED_PROMISE : PROMISE) * scale) {
            return;
        }
        Dispatch annealed = state.toDispatch();
        Plan plan = Plan.of(window, annealed);
        // Polishing a large fleet is dear, and is left to the end of the round unless a gain needs it to keep a cap.
        boolean polish = n <= MOST_MOVING ? differs(present, annealed) : plan == null && loss < -PROMISE * scale;
        if (polish) {
            work += POLISH_WORK * cellWork * window.cells();
            plan = Descent.from(window, annealed, DESCENT_STEPS, LEAST_GAIN * scale, control)
                    .plan();
        }
        if (plan != null && plan.value() < window.value(present)) {
            dispatch.paste(from, plan.dispatch());
        }
    }

    /** The window's resources, in rising order: units that run in it, and then the renewables. */
    private int[] choose(int from, int to) {
        int n = horizon.units;
        int[] running = IntStream.range(0, n)
                .filter(i -> horizon.boxes.runs(i, from, to))
                .toArray();
        IntStream units = running.length <= MOST_MOVING
                ? IntStream.of(running)
                : random.ints(0, running.length)
                        .distinct()
                        .limit(FEW_MOVING)
                        .sorted()
                        .map(k -> running[k]);
        return IntStream.concat(units, IntStream.of(n)).toArray();
    }

    /** Whether polishing could end anywhere but back at the present schedule. */
    private boolean differs(Dispatch present, Dispatch annealed) {
        for (int t = 0; t < present.periods(); t++) {
            for (int i = 0; i < horizon.units; i++) {
                if (Math.abs(present.unitsMw(t)[i] - annealed.unitsMw(t)[i]) > NOTABLE_MOVE * resources[i].rangeMw) {
                    return true;
                }
            }
        }
        return false;
    }
}
