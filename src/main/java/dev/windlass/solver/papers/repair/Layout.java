package dev.windlass.solver.papers.repair;

import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Generator;
import dev.windlass.solver.Problem;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A schedule as one vector of MW: period after period, each with its units and then the renewables. */
public final class Layout {
    private final Problem problem;
    private final int width;
    private final double[] lowerMw;
    private final double[] upperMw;

    /** @throws IllegalArgumentException if the problem goes beyond the papers' model */
    public Layout(Problem problem) {
        if (!problem.isThermalOnly()
                || problem.periods().stream()
                        .anyMatch(period -> !period.limits().isEmpty())) {
            throw new IllegalArgumentException("The papers' algorithms take no outages, limits by period, storage, "
                    + "reserve, commitment, network or penalties. Use AutoSolver for a problem that has any of them.");
        }
        this.problem = problem;
        width = problem.unitCount() + 1;
        lowerMw = new double[width * problem.periodCount()];
        upperMw = new double[lowerMw.length];
        for (int t = 0; t < problem.periodCount(); t++) {
            for (int i = 0; i < problem.unitCount(); i++) {
                Generator unit = problem.unit(i);
                double lowest = unit.lowestAfter(t == 0 ? unit.initialMw() : lowerMw[at(t - 1, i)]);
                double highest = unit.highestAfter(t == 0 ? unit.initialMw() : upperMw[at(t - 1, i)]);
                lowerMw[at(t, i)] = Window.allowedFrom(unit.zones(), lowest);
                upperMw[at(t, i)] = Window.allowedTo(unit.zones(), highest);
                if (Math.abs(upperMw[at(t, i)] - lowerMw[at(t, i)]) <= Window.ROUNDING_MW) {
                    upperMw[at(t, i)] = lowerMw[at(t, i)];
                }
            }
            lowerMw[at(t, width - 1)] = problem.period(t).renewableMinMw();
            upperMw[at(t, width - 1)] = problem.period(t).renewableMaxMw();
        }
    }

    public Problem problem() {
        return problem;
    }

    /** The entries of one period. The last one is the renewables. */
    public int width() {
        return width;
    }

    public int size() {
        return lowerMw.length;
    }

    public int at(int period, int unit) {
        return period * width + unit;
    }

    /** The least allowed value of an entry that its unit can reach from its initial output. */
    public double lowerMw(int entry) {
        return lowerMw[entry];
    }

    public double upperMw(int entry) {
        return upperMw[entry];
    }

    public double spanMw(int entry) {
        return upperMw[entry] - lowerMw[entry];
    }

    /** True when some unit cannot reach any allowed output, so that no schedule exists. */
    public boolean isEmpty() {
        return IntStream.range(0, size()).anyMatch(entry -> spanMw(entry) < 0);
    }

    /** Uniform within the limits, except that most draws count on all the renewables, as the papers do. */
    public double[] draw(SplittableRandom random) {
        boolean curtails = random.nextInt(4) == 0;
        double[] x = new double[size()];
        for (int k = 0; k < x.length; k++) {
            boolean full = !curtails && k % width == width - 1;
            x[k] = full ? upperMw[k] : lowerMw[k] + random.nextDouble() * spanMw(k);
        }
        return x;
    }

    public double[] unitsMw(double[] x, int period) {
        return Arrays.copyOfRange(x, at(period, 0), at(period, width - 1));
    }

    public Dispatch toDispatch(double[] x) {
        double[][] unitsMw = new double[problem.periodCount()][];
        double[] renewableMw = new double[unitsMw.length];
        for (int t = 0; t < unitsMw.length; t++) {
            unitsMw[t] = unitsMw(x, t);
            renewableMw[t] = x[at(t, width - 1)];
        }
        return new Dispatch(unitsMw, renewableMw);
    }
}
