package dev.windlass.solver.horizon.internal.bound;

import dev.windlass.solver.Answer;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Goal;
import dev.windlass.solver.horizon.internal.cells.Horizon;
import dev.windlass.solver.horizon.internal.cells.Plan;
import dev.windlass.solver.horizon.internal.cells.Standing;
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

    private final Horizon horizon;
    private final Standing standing;
    private final double gap;
    private double workLeft;

    /** @param work the budget, in the steps of {@link PeriodSolver#work()} */
    public SeparatePeriods(Horizon horizon, Standing standing, double gap, double work) {
        this.horizon = horizon;
        this.standing = standing;
        this.gap = gap;
        workLeft = work;
    }

    public void solve(double capPriceGuess) {
        Dispatch last = priceTotalCap(capPriceGuess);
        if (last != null && horizon.hasTotalCap() && !standing.control.stopped()) {
            // Bisection ends near the cap; continuous moves put the schedule on it.
            standing.offer(Descent.from(horizon, last, 4, 0, standing.control).plan());
        }
    }

    /** Prices the total cap, if there is one and it binds, by bisection from a guess. Returns the last schedule. */
    private @Nullable Dispatch priceTotalCap(double capPriceGuess) {
        Dispatch dispatch = null;
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        double price = 0;
        for (int k = 0; k < MOST_CAP_PRICES && workLeft > 0 && !standing.finished(); k++) {
            dispatch = solveAt(price);
            if (dispatch == null || !horizon.hasTotalCap()) {
                break;
            }
            boolean over = horizon.emission(dispatch, 0, horizon.periods) > horizon.problem.emissionCapTotal();
            low = over ? price : low;
            high = over ? high : price;
            if (high - low <= 1e-4 * low || high == 0) {
                break;
            }
            double first =
                    capPriceGuess > 0 ? capPriceGuess : 0.1 * horizon.typicalPrice() / horizon.fleet.emissionSlope;
            price = Double.isFinite(high) ? (low + high) / 2 : Math.max(first, 2 * low);
        }
        return dispatch;
    }

    /** Every period gets a few nodes first, so that a stop leaves a whole schedule; those still open then get more. */
    private @Nullable Dispatch solveAt(double capPrice) {
        Answer[] answers = new Answer[horizon.periods];
        Arrays.fill(answers, Answer.UNKNOWN);
        double allowed = Double.isFinite(standing.value()) ? allowedGap(standing.value()) : 0;
        List<Map<Double, PeriodSolver>> lanes = Stream.<Map<Double, PeriodSolver>>generate(HashMap::new)
                .limit(LANES)
                .toList();
        for (long nodes = FIRST_NODES; ; nodes *= 4) {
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
            if (standing.finished()
                    || workLeft < 3.0 * (double) work
                    || nodes > 1e9
                    || Arrays.stream(answers).allMatch(answer -> answer.value() - answer.bound() <= closed)) {
                return dispatch;
            }
        }
    }

    private double allowedGap(double total) {
        return Math.min(Double.MAX_VALUE, 0.9 * gap * Math.max(Math.abs(total), 1e-9) / horizon.periods);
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
        for (int t = lane; t < answers.length && !standing.control.stopped(); t += LANES) {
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
            Answer now = solver.solve(t, low, high, before.dispatch(), allowed, nodes, standing.control.silent());
            work += solver.work();
            Answer best = now.value() <= before.value() ? now : before;
            answers[t] = new Answer(best.dispatch(), best.value(), Math.max(before.bound(), now.bound()));
        }
        return work;
    }

    private @Nullable Dispatch publish(Answer[] answers, double capPrice) {
        if (Arrays.stream(answers).anyMatch(Answer::provenInfeasible)) {
            standing.raise(Double.POSITIVE_INFINITY);
            return null;
        }
        SafeSum bound = new SafeSum();
        Arrays.stream(answers).forEach(answer -> bound.add(answer.bound()));
        bound.add(capPrice == 0 ? 0 : -capPrice * horizon.problem.emissionCapTotal());
        standing.raise(bound.atLeast());
        Dispatch dispatch = new Dispatch(horizon.periods, horizon.units);
        for (int t = 0; t < answers.length; t++) {
            Dispatch period = answers[t].dispatch();
            if (period == null) {
                return null;
            }
            dispatch.paste(t, period);
        }
        standing.offer(Plan.of(horizon, dispatch));
        return dispatch;
    }
}
