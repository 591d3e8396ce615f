package dev.windlass.solver.internal.formulation;

import dev.windlass.solver.Curve;
import dev.windlass.solver.Generator;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import java.util.Arrays;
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

    static Scale of(Problem problem, Goal goal) {
        double[] slopes = problem.units().stream()
                .mapToDouble(unit -> steepest(goal.curve(unit), unit))
                .toArray();
        double market = problem.periods().stream()
                .mapToDouble(period -> Math.abs(goal.renewablePrice(period)))
                .max()
                .orElse(0);
        double price = typical(DoubleStream.concat(Arrays.stream(slopes), DoubleStream.of(market)));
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

    private static double steepest(Curve curve, Generator unit) {
        return Math.max(
                Math.abs(curve.slope(unit.minMw(), unit.minMw())),
                Math.abs(curve.slope(unit.maxMw(), Math.nextDown(unit.maxMw()))));
    }

    /** The median of the positive values, or 1. */
    private static double typical(DoubleStream values) {
        double[] positive = values.filter(value -> value > 0).sorted().toArray();
        return positive.length == 0 ? 1 : Math.scalb(1.0, Math.getExponent(positive[positive.length / 2]));
    }
}
