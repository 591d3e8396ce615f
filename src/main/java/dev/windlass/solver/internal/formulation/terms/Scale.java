package dev.windlass.solver.internal.formulation.terms;

import dev.windlass.solver.Curve;
import dev.windlass.solver.Generator;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * A problem's magnitudes. The engine's tolerances are absolute, so the model counts money and emission in these.
 *
 * @param price a typical slope of the goal, as a power of two, so that dividing by it is exact
 * @param steepest the goal's steepest slope, over {@code price}
 * @param emissionPerMw a typical slope of the emission, as a power of two
 * @param totalMw all the power that the plants and the demand can add up to
 */
public record Scale(double price, double steepest, double emissionPerMw, double totalMw) {

    /** As a share of the steepest. */
    private static final double LEAST_MEAN_SLOPE = 1e-3;

    public static Scale of(Problem problem, Goal goal) {
        double[] slopes = problem.units().stream()
                .mapToDouble(unit -> steepest(goal.curve(unit), unit))
                .toArray();
        double market = problem.periods().stream()
                .mapToDouble(period -> Math.abs(goal.renewablePrice(period)))
                .max()
                .orElse(0);
        double dearest =
                goal.costWeight() > 0 ? goal.costWeight() * problem.penalties().unserved() : Double.POSITIVE_INFINITY;
        double price = Math.min(
                typical(DoubleStream.concat(Arrays.stream(slopes), DoubleStream.of(market))),
                dearest > 0 ? powerOfTwo(Math.min(dearest, marginal(problem, goal))) : Double.POSITIVE_INFINITY);
        double plantsMw = problem.units().stream()
                        .mapToDouble(unit -> Math.abs(unit.minMw()) + Math.abs(unit.maxMw()))
                        .sum()
                + problem.stores().stream()
                        .mapToDouble(store -> store.chargeMw() + store.dischargeMw())
                        .sum();
        double periodMw = problem.periods().stream()
                .mapToDouble(period -> Math.abs(period.demandMw()) + period.renewableMaxMw())
                .max()
                .orElse(0);
        return new Scale(
                price,
                Math.max(1, Math.max(market, Arrays.stream(slopes).max().orElse(0)) / price),
                typical(problem.units().stream().mapToDouble(unit -> steepest(unit.emission(), unit))),
                plantsMw + periodMw + Math.abs(problem.losses().fixedMw()));
    }

    /**
     * The mean slope of the unit that the merit order needs for the lightest demand; infinite if none has one. Under too
     * high a typical price, the costs that decide a schedule would drown in the engine's tolerances.
     */
    private static double marginal(Problem problem, Goal goal) {
        ToDoubleFunction<Generator> meanSlope = unit -> {
            Curve curve = goal.curve(unit);
            double slope =
                    Math.abs(curve.value(unit.maxMw()) - curve.value(unit.minMw())) / (unit.maxMw() - unit.minMw());
            // A curve that comes back to where it began is not therefore flat.
            return Math.max(slope, LEAST_MEAN_SLOPE * steepest(curve, unit));
        };
        double neededMw = problem.periods().stream()
                .mapToDouble(period -> period.demandMw() - period.renewableMaxMw())
                .min()
                .orElse(0);
        for (Generator unit : problem.units().stream()
                .filter(each -> each.maxMw() > each.minMw())
                .sorted(Comparator.comparingDouble(meanSlope))
                .toList()) {
            neededMw -= unit.maxMw();
            if (neededMw <= 0 && meanSlope.applyAsDouble(unit) > 0) {
                return meanSlope.applyAsDouble(unit);
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private static double powerOfTwo(double value) {
        return Math.scalb(1.0, Math.getExponent(value));
    }

    private static double steepest(Curve curve, Generator unit) {
        return Math.max(
                Math.abs(curve.slope(unit.minMw(), unit.minMw())),
                Math.abs(curve.slope(unit.maxMw(), Math.nextDown(unit.maxMw()))));
    }

    /** The median of the positive values, or 1. */
    private static double typical(DoubleStream values) {
        double[] positive = values.filter(value -> value > 0).sorted().toArray();
        return positive.length == 0 ? 1 : powerOfTwo(positive[(positive.length - 1) / 2]);
    }
}
