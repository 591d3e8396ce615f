package dev.windlass.solver.papers;

import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import dev.windlass.solver.papers.repair.Layout;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The merit around one period's outputs, to second order, each output on the smooth arc that it should follow. */
final class PeriodModel {
    final double[] mw;
    final double[] lowMw;
    final double[] highMw;
    final double[] share;
    final double[] slope;
    final double[] curvature;
    final double[] emissionSlope;

    /** The merit per MW delivered of raising each output, and what lowering it saves; infinite where it cannot move. */
    final double[] risePrice;

    final double[] fallPrice;

    /** Midway between the cheapest rise and the dearest fall. */
    final double price;

    /** Whether no shift between two outputs improves the merit, ramps and caps aside. */
    final boolean stationary;

    /** @param capPrice the last multiplier of the period's emission cap, which adds to the Lagrangian's curvature */
    PeriodModel(Layout layout, double[] x, int t, List<Arcs> arcs, Goal weights, double capPrice) {
        Problem problem = layout.problem();
        int units = problem.unitCount();
        mw = Arrays.copyOfRange(x, layout.at(t, 0), layout.at(t + 1, 0));
        lowMw = IntStream.rangeClosed(0, units)
                .mapToDouble(i -> layout.lowerMw(layout.at(t, i)))
                .toArray();
        highMw = IntStream.rangeClosed(0, units)
                .mapToDouble(i -> layout.upperMw(layout.at(t, i)))
                .toArray();
        share = IntStream.rangeClosed(0, units)
                .mapToDouble(
                        i -> i == units ? 1 : Math.max(1e-6, problem.losses().deliveredShare(i, mw)))
                .toArray();
        emissionSlope = IntStream.rangeClosed(0, units)
                .mapToDouble(i -> i == units ? 0 : problem.unit(i).emission().smoothSlope(mw[i]))
                .toArray();
        slope = new double[mw.length];
        curvature = new double[mw.length];
        risePrice = new double[mw.length];
        fallPrice = new double[mw.length];
        double renewablePrice = weights.renewablePrice(problem.period(t));
        for (int i = 0; i <= units; i++) {
            double above = mw[i] + Arcs.NEAR_MW;
            double below = mw[i] - Arcs.NEAR_MW;
            boolean rises = above < highMw[i] && (i == units || arcs.get(i).allows(above));
            boolean falls = below > lowMw[i] && (i == units || arcs.get(i).allows(below));
            risePrice[i] = !rises
                    ? Double.POSITIVE_INFINITY
                    : i == units ? renewablePrice : slope(arcs, weights, i, above) / share[i];
            fallPrice[i] = !falls
                    ? Double.NEGATIVE_INFINITY
                    : i == units ? renewablePrice : slope(arcs, weights, i, below) / share[i];
        }
        double cheapestRise = Arrays.stream(risePrice).min().orElseThrow();
        double dearestFall = Arrays.stream(fallPrice).max().orElseThrow();
        price = DoubleStream.of(cheapestRise, dearestFall)
                .filter(Double::isFinite)
                .average()
                .orElse(0);
        stationary = dearestFall - cheapestRise <= 1e-7 * Math.abs(price);
        slope[units] = renewablePrice;
        for (int i = 0; i < units; i++) {
            double withinMw = mw[i] + (price - risePrice[i] > fallPrice[i] - price ? Arcs.NEAR_MW : -Arcs.NEAR_MW);
            boolean free = arcs.get(i).allows(withinMw);
            lowMw[i] = free ? Math.min(mw[i], Math.max(lowMw[i], arcs.get(i).startMw(withinMw))) : mw[i];
            highMw[i] = free ? Math.max(mw[i], Math.min(highMw[i], arcs.get(i).endMw(withinMw))) : mw[i];
            slope[i] = slope(arcs, weights, i, withinMw);
            // The ripple's curvature is negative, and is left out to keep the programme convex.
            curvature[i] = Math.max(
                    0,
                    weights.costWeight() * problem.unit(i).cost().smoothCurvature(mw[i])
                            + (weights.emissionWeight() + capPrice)
                                    * problem.unit(i).emission().smoothCurvature(mw[i]));
        }
    }

    private double slope(List<Arcs> arcs, Goal weights, int i, double withinMw) {
        return weights.costWeight() * arcs.get(i).costSlope(mw[i], withinMw)
                + weights.emissionWeight() * emissionSlope[i];
    }
}
