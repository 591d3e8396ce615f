package dev.windlass.solver.horizon.internal.prices;

import dev.windlass.solver.Dispatch;
import dev.windlass.solver.horizon.internal.algebra.LeastSquares;
import dev.windlass.solver.horizon.internal.cells.Horizon;
import dev.windlass.solver.horizon.internal.cells.Plan;
import dev.windlass.solver.internal.linear.LinearModel;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Puts a schedule exactly on the limits, nodes, ramps and caps that it is near, and lets the outputs that are free make
 * good the balances. Unlike {@code Settling} it looks both ways in time, so it is kept for a solve's answer.
 */
public final class Polish {
    /** Losses and emission are not linear, so one correction leaves a little. */
    private static final int CORRECTIONS = 2;

    /** Aiming this fraction of the units' emission under a cap keeps it in any order of summing, even a cap of 0. */
    private static final double CAP_MARGIN = 1e-14;

    private static final double VALUE_ROUNDING = 1e-13;

    /** What a schedule may have gained for each MW of its breach, in steepest prices. */
    private static final double BREACH_PRICES = 10;

    private final Horizon horizon;
    private final ActiveSet active;
    private final Dispatch polished;

    private Polish(Horizon horizon, Dispatch outputs) {
        this.horizon = horizon;
        active = new ActiveSet(horizon, outputs);
        polished = outputs.copy();
    }

    /** Null unless the outcome keeps every constraint to within rounding. */
    public static @Nullable Plan of(Horizon horizon, Dispatch outputs) {
        Dispatch polished = new Polish(horizon, outputs).run();
        return horizon.keepsExactly(polished) ? Plan.of(horizon, polished) : null;
    }

    /** The plan polished, or as it is if that would cost something. */
    public static Plan orSame(Horizon horizon, Plan plan) {
        Plan polished = of(horizon, plan.dispatch());
        double allowed = VALUE_ROUNDING * Math.abs(plan.value())
                + BREACH_PRICES * horizon.steepestPrice() * horizon.breachMw(plan.dispatch());
        return polished != null && polished.value() <= plan.value() + allowed ? polished : plan;
    }

    private Dispatch run() {
        active.runs.forEach(this::rest);
        for (int t = 0; t < horizon.periods; t++) {
            if (!active.renewablesCanRise(t)) {
                polished.renewableMw()[t] = horizon.period(t).renewableMaxMw();
            } else if (!active.renewablesCanFall(t)) {
                polished.renewableMw()[t] = horizon.period(t).renewableMinMw();
            }
        }
        LinearModel moves = active.freeMoves();
        for (int k = 0; k < CORRECTIONS; k++) {
            move(new LeastSquares(moves, missesMw()).solution);
        }
        return polished;
    }

    /** From the run's first node, each cell lies one ramp from its neighbour, or on a node of its own. */
    private void rest(ActiveSet.Run run) {
        int n = horizon.units;
        int i = run.unit();
        int anchor = IntStream.range(run.from(), run.to())
                .filter(t -> active.onNode(t * n + i))
                .findFirst()
                .orElse(run.from());
        polished.unitsMw(anchor)[i] = active.restingMw(anchor * n + i);
        for (int t = anchor - 1; t >= run.from(); t--) {
            polished.unitsMw(t)[i] = polished.unitsMw(t + 1)[i] - rampMw((t + 1) * n + i);
        }
        for (int t = anchor + 1; t < run.to(); t++) {
            int c = t * n + i;
            polished.unitsMw(t)[i] = active.onNode(c) ? active.restingMw(c) : polished.unitsMw(t - 1)[i] + rampMw(c);
        }
    }

    private double rampMw(int cell) {
        return active.atRampUp(cell) ? horizon.boxes.riseMw(cell) : -horizon.boxes.fallMw(cell);
    }

    /** By row: what it lacks of its demand or its cap. */
    private double[] missesMw() {
        double[] misses = new double[active.rows()];
        double totalMargin = 0;
        for (int t = 0; t < horizon.periods; t++) {
            misses[t] = horizon.shortfallMw(polished, t);
            int row = active.hourlyCapRow(t);
            double margin = active.binds(row) || active.binds(active.totalCapRow()) ? marginMw(t) : 0;
            misses[row] = active.binds(row) ? active.roomMw(row, polished) - margin : 0;
            totalMargin += margin;
        }
        int total = active.totalCapRow();
        misses[total] = active.binds(total) ? active.roomMw(total, polished) - totalMargin : 0;
        return misses;
    }

    private double marginMw(int t) {
        double gross = IntStream.range(0, horizon.units)
                .mapToDouble(i ->
                        Math.abs(horizon.unit(t * horizon.units + i).emission().value(polished.unitsMw(t)[i])))
                .sum();
        return CAP_MARGIN * gross / horizon.fleet.emissionSlope;
    }

    private void move(double[] stepsMw) {
        int column = 0;
        for (ActiveSet.Run run : active.runs) {
            if (run.free()) {
                for (int t = run.from(); t < run.to(); t++) {
                    polished.unitsMw(t)[run.unit()] += stepsMw[column];
                }
                column++;
            }
        }
        for (int t = 0; t < horizon.periods; t++) {
            polished.renewableMw()[t] += stepsMw[column + t];
        }
    }
}
