package dev.windlass.solver.horizon;

import dev.windlass.solver.Control;
import dev.windlass.solver.Dispatch;
import java.util.SplittableRandom;

/** One line of search: anneals window after window of a feasible schedule, and keeps each that comes out better. */
final class Chain {
    private static final double COOLEST = Double.parseDouble(System.getProperty("t0", "0.05"));
    private static final double HOTTEST = Double.parseDouble(System.getProperty("t1", "1"));
    private static final int STEPS_PER_UNIT = Integer.getInteger("spu", 40);
    private static final int SHORTEST = Integer.getInteger("l0", 3);
    private static final int LONGEST = Integer.getInteger("l1", 16);
    private static final double PROMISE = Double.parseDouble(System.getProperty("promise", "0.003"));

    /** What polishing one cell costs, in re-plannings of a pair over one period. */
    private static final int POLISH_WORK = 12;

    private final Horizon horizon;
    private final Mover[] movers;
    private final Multipliers prices;
    private final SplittableRandom random;
    private final Control control;
    private final Dispatch dispatch;
    private final double price;
    private long work;

    Chain(Horizon horizon, Mover[] movers, Dispatch start, Multipliers prices, SplittableRandom random, Control control) {
        this.horizon = horizon;
        this.movers = movers;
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
        int steps = STEPS_PER_UNIT * horizon.units;
        work += (long) steps * (to - from);
        double capLeft = horizon.hasTotalCap()
                ? horizon.problem.emissionCapTotal() - horizon.emission(dispatch, 0, from) - horizon.emission(dispatch, to, horizon.periods)
                : Double.POSITIVE_INFINITY;
        Horizon window = horizon.slice(from, to, dispatch, capLeft);
        if (window == null) {
            return;
        }
        Dispatch present = dispatch.periods(from, to);
        SearchState state = new SearchState(window, movers, present, prices.periods(from, to));
        double meritBefore = state.merit();
        double temperature = price * COOLEST * Math.pow(HOTTEST / COOLEST, random.nextDouble());
        Annealing.run(state, steps, temperature, random, control);
        double scale = price * horizon.fleet.sizeMw;
        Dispatch annealed = state.toDispatch();
        if (state.merit() > meritBefore + PROMISE * scale || !differs(present, annealed)) {
            return;
        }
        work += (long) POLISH_WORK * window.cells();
        Plan polished = Descent.from(window, annealed, 3, 1e-4 * scale, control).plan();
        if (polished != null && polished.value() < window.value(present)) {
            dispatch.paste(from, polished.dispatch());
        }
    }

    /** Whether polishing could end anywhere but back at the present schedule. */
    private boolean differs(Dispatch present, Dispatch annealed) {
        for (int t = 0; t < present.periods(); t++) {
            for (int i = 0; i < horizon.units; i++) {
                if (Math.abs(present.unitsMw(t)[i] - annealed.unitsMw(t)[i]) > 0.05 * movers[i].rangeMw) {
                    return true;
                }
            }
        }
        return false;
    }
}
