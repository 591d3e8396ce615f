package dev.windlass.solver.horizon;

import dev.windlass.model.Tolerances;
import dev.windlass.solver.Control;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Period;
import dev.windlass.solver.Problem;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The multipliers of a schedule, with every unit held in its valve segment and between its zones. A price that is not
 * defined is NaN.
 */
public final class ShadowPrices {
    private final Multipliers prices;
    private final boolean exact;

    private ShadowPrices(Multipliers prices, boolean exact) {
        this.prices = prices;
        this.exact = exact;
    }

    /**
     * @param gap how much of its value a local move may still gain for the schedule to count as a local optimum
     * @return null if it is not one, or if stopped
     */
    public static @Nullable ShadowPrices of(
            Problem problem, Goal goal, Dispatch dispatch, double gap, Control control) {
        Horizon horizon = Horizon.of(problem, goal, control);
        if (horizon == null) {
            return null;
        }
        double penalty = Relaxation.firstPenalty(horizon);
        ModelPoint point = InteriorPoint.solve(Majorant.of(horizon, dispatch, penalty), control);

        double value = horizon.value(dispatch);
        // The multipliers are those of the model's optimum, so they are the schedule's only if the two are worth the
        // same.
        double tolerance = gap * Math.abs(value) + 1e-8 * horizon.typicalPrice() * horizon.fleet.sizeMw;
        if (!point.converged()
                || point.breachMw() > Tolerances.MW
                || Math.abs(horizon.value(point.outputs()) - value) > tolerance) {
            return null;
        }
        // Where a range of prices fits, a little more demand picks that of the next MW.
        Horizon raised = withMoreDemand(horizon);
        ModelPoint next = InteriorPoint.solve(Majorant.of(raised, dispatch, penalty), control);
        boolean suspect = largest(next.multipliers(), horizon) > 3 * horizon.steepestPrice();
        ModelPoint dearer = suspect ? InteriorPoint.solve(Majorant.of(raised, dispatch, 10 * penalty), control) : next;
        if (!next.converged() || !dearer.converged()) {
            return null;
        }
        Multipliers prices = point.multipliers();
        double price = horizon.typicalPrice();
        double perEmission = price / horizon.fleet.emissionSlope;
        for (int t = 0; t < horizon.periods; t++) {
            prices.balance[t] =
                    choose(prices.balance[t], next.multipliers().balance[t], dearer.multipliers().balance[t], price);
            prices.hourlyCap[t] = choose(
                    prices.hourlyCap[t],
                    next.multipliers().hourlyCap[t],
                    dearer.multipliers().hourlyCap[t],
                    perEmission);
        }
        prices.totalCap =
                choose(prices.totalCap, next.multipliers().totalCap, dearer.multipliers().totalCap, perEmission);
        boolean convexLosses = !horizon.losses().isQuadratic()
                || (horizon.fleet.lossCurvature.semidefinite()
                        && Arrays.stream(prices.balance).noneMatch(each -> each < 0));
        return new ShadowPrices(prices, convexLosses && horizon.hasConvexUnits());
    }

    private static Horizon withMoreDemand(Horizon horizon) {
        double moreMw = Math.max(1e-5, 1e-6 * horizon.fleet.sizeMw);
        List<Period> periods = horizon.problem.periods().stream()
                .map(period -> period.withDemandMw(period.demandMw() + moreMw))
                .toList();
        return horizon.withProblem(horizon.problem.withPeriods(periods));
    }

    private static double largest(Multipliers prices, Horizon horizon) {
        double caps =
                Math.max(prices.totalCap, Arrays.stream(prices.hourlyCap).max().orElse(0));
        return Math.max(
                caps * horizon.fleet.emissionSlope,
                Arrays.stream(prices.balance).map(Math::abs).max().orElse(0));
    }

    /** A price that follows the penalty is the penalty's, not the schedule's. Digits under the precision are dropped. */
    private static double choose(double atDemand, double next, double underHigherPenalty, double typical) {
        if (Math.abs(underHigherPenalty - next) > 0.01 * (typical + Math.abs(next))) {
            return Double.NaN;
        }
        double price = Math.abs(next - atDemand) < 1e-4 * typical ? atDemand : next;
        double digits = Math.pow(10, 7 - Math.floor(Math.log10(typical)));
        return Math.rint(price * digits) / digits + 0.0;
    }

    /** What one more MWh of demand adds to the goal. */
    public double energy(int period) {
        return prices.balance[period];
    }

    /** What one more unit of emission in the period would save. */
    public double hourlyCap(int period) {
        return prices.hourlyCap[period];
    }

    public double totalCap() {
        return prices.totalCap;
    }

    /** Whether the problem is convex, so that these are its true duals. */
    public boolean exact() {
        return exact;
    }
}
