package dev.windlass.solver.horizon.internal.bound;

import dev.windlass.solver.Answer;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Goal;
import dev.windlass.solver.horizon.internal.cells.Horizon;
import dev.windlass.solver.horizon.internal.cells.Incumbent;
import dev.windlass.solver.horizon.internal.cells.Plan;
import dev.windlass.solver.horizon.internal.convex.Descent;
import dev.windlass.solver.internal.curves.SafeSum;
import dev.windlass.solver.period.PeriodSolver;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Solves each period alone, within its boxes. That is the whole answer when nothing couples the periods. Otherwise it is
 * a relaxation: its bound holds, and its schedule counts if it happens to keep the ramps and the total cap.
 */
public final class SeparatePeriods {
    private static final int FIRST_NODES = 50;

    /** Lanes are fixed, since a solver's answers depend on what it solved before. */
    private static final int LANES = 4;

    private static final int MOST_CAP_PRICES = 24;

    private static final double CAP_PRICE_PRECISION = 1e-4;

    /** Without a better guess, in typical prices per typical emission. */
    private static final double FIRST_CAP_PRICE = 0.1;

    /** Each pass has so many times the nodes of the last. */
    private static final int GROWTH = 4;

    private static final double MOST_NODES = 1e9;

    /** The periods share this fraction of the gap. */
    private static final double GAP_USED = 0.9;

    private final Horizon horizon;
    private final Incumbent incumbent;
    private final double gap;
    private double workLeft;

    /** @param work the budget, in the steps of {@link PeriodSolver#work()} */
    public SeparatePeriods(Horizon horizon, Incumbent incumbent, double gap, double work) {
        this.horizon = horizon;
        this.incumbent = incumbent;
        this.gap = gap;
        workLeft = work;
    }

    public void solve(double capPriceGuess) {
        Dispatch last = priceTotalCap(capPriceGuess);
        if (last != null && horizon.hasTotalCap() && !incumbent.control.stopped()) {
            // Bisection ends near the cap; continuous moves put the schedule on it.
            incumbent.offer(Descent.brief(horizon, last, incumbent.control).plan());
        }
    }

    /** Prices the total cap, if there is one and it binds, by bisection from a guess. Returns the last schedule. */
    private @Nullable Dispatch priceTotalCap(double capPriceGuess) {
        Dispatch dispatch = null;
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        double price = 0;
        for (int k = 0; k < MOST_CAP_PRICES && workLeft > 0 && !incumbent.finished(); k++) {
            dispatch = solveAt(price);
            if (dispatch == null || !horizon.hasTotalCap()) {
                break;
            }
            boolean over = horizon.emission(dispatch, 0, horizon.periods) > horizon.problem.emissionCapTotal();
            low = over ? price : low;
            high = over ? high : price;
            if (high - low <= CAP_PRICE_PRECISION * low || high == 0) {
                break;
            }
            double first = capPriceGuess > 0
                    ? capPriceGuess
                    : FIRST_CAP_PRICE * horizon.typicalPrice() / horizon.fleet.emissionSlope;
            price = Double.isFinite(high) ? (low + high) / 2 : Math.max(first, 2 * low);
        }
        return dispatch;
    }

    /** Every period gets a few nodes first, so that a stop leaves a whole schedule; those still open then get more. */
    private @Nullable Dispatch solveAt(double capPrice) {
        Answer[] answers = new Answer[horizon.periods];
        Arrays.fill(answers, Answer.UNKNOWN);
        double allowed = Double.isFinite(incumbent.value()) ? allowedGap(incumbent.value()) : 0;
        List<Map<Double, PeriodSolver>> lanes = Stream.<Map<Double, PeriodSolver>>generate(HashMap::new)
                .limit(LANES)
                .toList();
        for (long nodes = FIRST_NODES; ; nodes *= GROWTH) {
            long budget = nodes;
            double each = allowed;
            long work = IntStream.range(0, LANES)
                    .parallel()
                    .mapToLong(lane -> refine(lane, lanes.get(lane), capPrice, answers, each, budget))
                    .sum();
            workLeft -= (double) work;
            Dispatch dispatch = publish(answers, capPrice);
            allowed = dispatch == null ? allowed : allowedGap(horizon.value(dispatch));
            double closed = allowed;
            if (incumbent.finished()
                    || workLeft < (GROWTH - 1) * (double) work
                    || nodes > MOST_NODES
                    || Arrays.stream(answers).allMatch(answer -> answer.value() - answer.bound() <= closed)) {
                return dispatch;
            }
        }
    }

    private double allowedGap(double total) {
        return Math.min(
                Double.MAX_VALUE, GAP_USED * gap * Math.max(Math.abs(total), Incumbent.LEAST_VALUE) / horizon.periods);
    }

    private long refine(
            int lane,
            Map<Double, PeriodSolver> solvers,
            double capPrice,
            Answer[] answers,
            double allowed,
            long nodes) {
        long work = 0;
        int n = horizon.units;
        for (int t = lane; t < answers.length && !incumbent.control.stopped(); t += LANES) {
            Answer before = answers[t];
            if (before.value() - before.bound() <= allowed) {
                continue;
            }
            PeriodSolver solver = solvers.computeIfAbsent(
                    horizon.emissionWeight[t] + capPrice,
                    weight -> new PeriodSolver(
                            horizon.problem,
                            new Goal(horizon.goal.costWeight(), weight, horizon.goal.revenueWeight())));
            double[] low = Arrays.copyOfRange(horizon.boxes.low, t * n, (t + 1) * n);
            double[] high = Arrays.copyOfRange(horizon.boxes.high, t * n, (t + 1) * n);
            work -= solver.work();
            Answer now = solver.solve(t, low, high, before.dispatch(), allowed, nodes, incumbent.control.silent());
            work += solver.work();
            Answer best = now.value() <= before.value() ? now : before;
            answers[t] = new Answer(best.dispatch(), best.value(), Math.max(before.bound(), now.bound()));
        }
        return work;
    }

    private @Nullable Dispatch publish(Answer[] answers, double capPrice) {
        if (Arrays.stream(answers).anyMatch(Answer::provenInfeasible)) {
            incumbent.raise(Double.POSITIVE_INFINITY);
            return null;
        }
        SafeSum bound = new SafeSum();
        Arrays.stream(answers).forEach(answer -> bound.add(answer.bound()));
        bound.add(capPrice == 0 ? 0 : -capPrice * horizon.problem.emissionCapTotal());
        incumbent.raise(bound.atLeast());
        Dispatch dispatch = new Dispatch(horizon.periods, horizon.units);
        for (int t = 0; t < answers.length; t++) {
            Dispatch period = answers[t].dispatch();
            if (period == null) {
                return null;
            }
            dispatch.paste(t, period);
        }
        incumbent.offer(Plan.of(horizon, dispatch));
        return dispatch;
    }
}
