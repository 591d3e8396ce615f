package dev.windlass.solver.internal.commitment.fleet;

import dev.windlass.solver.Generator;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Period;
import dev.windlass.solver.Problem;
import dev.windlass.solver.internal.system.ShortagePrices;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Rough prices: the average cost at full output of the last unit that each period needs. */
final class MeritOrder {
    /** In the goal's unit per MWh. */
    final double[] prices;

    /** The size of a typical price; positive. */
    final double typicalPrice;

    /** Penalties included; at least the typical one. */
    final double dearestPrice;

    MeritOrder(Problem problem, Goal goal) {
        double[] averageCost = problem.units().stream()
                .mapToDouble(unit -> unit.maxMw() > 0 ? goal.curve(unit).value(unit.maxMw()) / unit.maxMw() : 0)
                .toArray();
        int[] order = IntStream.range(0, averageCost.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> averageCost[i]))
                .mapToInt(i -> i)
                .toArray();
        prices = problem.periods().stream()
                .mapToDouble(period -> averageCost[lastNeeded(problem, period, order)])
                .toArray();
        double peak = Arrays.stream(prices).map(Math::abs).max().orElse(0);
        double cheapest = Arrays.stream(averageCost)
                .map(Math::abs)
                .filter(cost -> cost > 0)
                .min()
                .orElse(1);
        typicalPrice = Math.max(peak, cheapest);
        ShortagePrices penalties = problem.penalties();
        dearestPrice = DoubleStream.concat(
                        Arrays.stream(averageCost),
                        DoubleStream.of(penalties.unserved(), penalties.reserve(), penalties.overload()))
                .filter(Double::isFinite)
                .reduce(typicalPrice, Math::max);
    }

    private static int lastNeeded(Problem problem, Period period, int[] order) {
        double needMw = period.demandMw() + period.conditions().reserveMw() - period.renewableMaxMw();
        for (int index : order) {
            Generator unit = problem.unit(index);
            needMw -= Math.max(0, Math.min(unit.maxMw(), period.limits().ceilingMw(index)));
            if (needMw <= 0) {
                return index;
            }
        }
        return order[order.length - 1];
    }
}
