package dev.windlass.solver.horizon.internal.prices;

import dev.windlass.model.Tolerances;
import dev.windlass.model.Vector;
import dev.windlass.solver.Control;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Generator;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import dev.windlass.solver.horizon.internal.cells.Horizon;
import dev.windlass.solver.horizon.internal.cells.Multipliers;
import dev.windlass.solver.horizon.internal.convex.ConvexModel;
import dev.windlass.solver.horizon.internal.convex.InteriorPoint;
import dev.windlass.solver.horizon.internal.convex.Majorant;
import dev.windlass.solver.horizon.internal.convex.ModelPoint;
import dev.windlass.solver.internal.system.Prices;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The prices of a schedule, with every unit held in its valve segment and between its zones. Each is a one-sided
 * derivative: that of the next MW in its own period, or of a looser cap.
 *
 * @param prices null if there are none
 * @param conclusive false if the method broke down, so that another may still find prices
 */
public record LocalPrices(@Nullable Prices prices, boolean conclusive) {
    private static final LocalPrices NONE = new LocalPrices(null, true);
    private static final LocalPrices UNBOUNDED = new LocalPrices(Prices.UNBOUNDED, true);
    private static final LocalPrices FAILED = new LocalPrices(null, false);

    /** The method's own error in a value, in typical prices times ranges. */
    private static final double VALUE_PRECISION = 1e-8;

    /** A cap's multiplier above this fraction of the breach price may be that price's, and not the schedule's. */
    private static final double NEAR_BREACH_PRICE = 0.9;

    /** The multiple of the losses' priced curvature that holds a model near its schedule. Above 2, the sum is convex. */
    private static final double HOLD = 8;

    /** With curved emission, the second breach price is so many times the first. */
    private static final double CURVED_STEP = 30;

    /** @param gap how much of its value a local move may still gain for the schedule to count as a local optimum */
    public static LocalPrices of(Problem problem, Goal goal, Dispatch dispatch, double gap, Control control) {
        Horizon horizon = Horizon.of(problem, goal, control);
        if (horizon == null) {
            return NONE;
        }
        double breachPrice = ConvexModel.firstBreachPrice(horizon);
        ModelPoint point = InteriorPoint.solve(Majorant.forPrices(horizon, dispatch, breachPrice, 0), control);
        LocalPrices found = at(horizon, point, dispatch, gap, breachPrice, control);
        if (found.isPriced() || control.stopped()) {
            return found;
        }
        if (capsNear(horizon, point.multipliers(), breachPrice)) {
            return underDearCap(horizon, dispatch, gap, control);
        }
        if (hasConvexLosses(horizon, point.multipliers().balance)) {
            return found;
        }
        // Losses that bend the wrong way have led the model astray.
        double hold = HOLD * horizon.steepestPrice();
        point = InteriorPoint.solve(Majorant.forPrices(horizon, dispatch, breachPrice, hold), control);
        return at(horizon, point, dispatch, gap, breachPrice, control);
    }

    /**
     * At the least emission that curved units can reach, a looser cap saves as the square root of its room, which has no
     * finite slope. Under a very high breach price the method would stall there on an arbitrary multiplier, so it gets a
     * moderate one, which the multiplier then follows.
     */
    private static LocalPrices underDearCap(Horizon horizon, Dispatch dispatch, double gap, Control control) {
        boolean curved = hasCurvedEmission(horizon);
        double breachPrice =
                (curved ? CURVED_STEP : ConvexModel.BREACH_PRICE_STEP) * ConvexModel.firstBreachPrice(horizon);
        ModelPoint point = InteriorPoint.solve(Majorant.forPrices(horizon, dispatch, breachPrice, 0), control);
        LocalPrices found = at(horizon, point, dispatch, gap, breachPrice, control);
        boolean unbounded = capsNear(horizon, point.multipliers(), breachPrice) || (curved && !found.conclusive);
        return unbounded && !found.isPriced() && !control.stopped() ? UNBOUNDED : found;
    }

    /** Per MW delivered, which losses bend too. */
    private static boolean hasCurvedEmission(Horizon horizon) {
        return horizon.losses().isQuadratic()
                || horizon.problem.units().stream()
                        .map(Generator::emission)
                        .anyMatch(curve -> curve.quadratic() != 0 || curve.expAmplitude() != 0);
    }

    private boolean isPriced() {
        return prices != null && !prices.unbounded();
    }

    /** The multipliers are those of the model's optimum, so they are the schedule's only if the two are worth the same. */
    private static LocalPrices at(
            Horizon horizon, ModelPoint point, Dispatch dispatch, double gap, double breachPrice, Control control) {
        double value = horizon.value(dispatch);
        double tolerance = gap * Math.abs(value) + VALUE_PRECISION * horizon.typicalPrice() * horizon.fleet.sizeMw;
        double gain = value - horizon.value(point.outputs());
        if (!point.converged() || point.breachMw() > Tolerances.MW || gain < -tolerance) {
            return FAILED;
        }
        if (gain > tolerance) {
            return NONE;
        }
        ActiveSet active = new ActiveSet(horizon, point.outputs());
        Directions directions = new Directions(active, point.multipliers());
        Multipliers next = oneSided(active, point.multipliers(), directions.surcharges(control));
        if (control.stopped()) {
            return NONE;
        }
        return capsNear(horizon, next, breachPrice)
                ? UNBOUNDED
                : new LocalPrices(written(horizon, next, directions.incomplete()), true);
    }

    /** More demand costs its multiplier plus its surcharge. A looser cap saves its multiplier less its surcharge. */
    private static Multipliers oneSided(ActiveSet active, Multipliers multipliers, double[] surcharges) {
        Multipliers next = multipliers.copy();
        for (int t = 0; t < next.balance.length; t++) {
            next.balance[t] += surcharges[t];
            next.hourlyCap[t] = saving(active, active.hourlyCapRow(t), next.hourlyCap[t], surcharges);
        }
        next.totalCap = saving(active, active.totalCapRow(), next.totalCap, surcharges);
        return next;
    }

    private static double saving(ActiveSet active, int row, double multiplier, double[] surcharges) {
        return active.binds(row) ? Math.max(0, multiplier - surcharges[row] / active.horizon.fleet.emissionSlope) : 0;
    }

    private static Prices written(Horizon horizon, Multipliers next, boolean incomplete) {
        double typical = horizon.typicalPrice();
        double perEmission = typical / horizon.fleet.emissionSlope;
        List<Prices.OfPeriod> periods = IntStream.range(0, horizon.periods)
                .mapToObj(t -> new Prices.OfPeriod(
                        Prices.rounded(next.balance[t], typical),
                        Double.NaN,
                        Prices.rounded(next.hourlyCap[t], perEmission),
                        Vector.of(),
                        List.of()))
                .toList();
        double[] energy = periods.stream().mapToDouble(Prices.OfPeriod::energy).toArray();
        return new Prices(
                hasConvexLosses(horizon, energy) && horizon.hasConvexUnits(),
                Prices.rounded(next.totalCap, perEmission),
                periods,
                incomplete ? List.of(Prices.LEFT_OPEN) : List.of());
    }

    private static boolean hasConvexLosses(Horizon horizon, double[] prices) {
        return !horizon.losses().isQuadratic()
                || (horizon.fleet.lossCurvature.semidefinite()
                        && Arrays.stream(prices).noneMatch(price -> price < 0));
    }

    private static boolean capsNear(Horizon horizon, Multipliers multipliers, double breachPrice) {
        double near = NEAR_BREACH_PRICE * breachPrice / horizon.fleet.emissionSlope;
        return multipliers.totalCap > near
                || Arrays.stream(multipliers.hourlyCap).anyMatch(price -> price > near);
    }
}
