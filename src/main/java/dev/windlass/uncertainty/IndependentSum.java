package dev.windlass.uncertainty;

import dev.windlass.uncertainty.internal.Cancellation;
import dev.windlass.uncertainty.internal.CdfTable;
import dev.windlass.uncertainty.internal.Mixture;
import dev.windlass.uncertainty.internal.convolution.Grid;
import dev.windlass.uncertainty.internal.convolution.GridSum;
import dev.windlass.uncertainty.internal.source.Source;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * The sum of independent sources, by convolution on a grid that is refined until rounding to it no longer matters:
 * either the distribution function is straight across the blur that the rounding causes, or that blur is too narrow to
 * count.
 */
final class IndependentSum implements Distribution {
    /** The stated accuracy, as a share of capacity. The bend that is held to it overstates the error about fivefold. */
    private static final double ACCURACY = 5e-5;

    private static final double HARMLESS_BLUR = 2e-5;
    private static final double CDF_ACCURACY = 2e-4;

    /** Above this probability the sums run from the top down, over the whole grid. */
    private static final double UPPER_TAIL = 0.999;

    private static final int MOST_NODES = 1 << 20;
    private static final int MOST_NODES_IN_FAR_TAIL = 1 << 17;
    private static final int MOST_STEPS_OF_CDF = 1 << 16;

    private final List<Source> sources;
    private final double capacityMw;

    /** The blur in steps: the rounding errors of n sources have a standard deviation of at most √n / 2 steps. */
    private final int blur;

    private final int firstSteps;

    IndependentSum(List<Source> sources, double capacityMw) {
        this.sources = sources;
        this.capacityMw = capacityMw;
        this.blur = 1 + (int) Math.ceil(Math.sqrt(sources.size()));
        this.firstSteps = 160 * blur;
    }

    @Override
    public Quantile quantile(double probability, BooleanSupplier stopped) {
        double tail = Math.min(probability, 1 - probability);
        int mostNodes = tail < GridSum.FAR_TAIL ? MOST_NODES_IN_FAR_TAIL : MOST_NODES;
        double allZero = sources.stream().mapToDouble(Source::massAtZero).reduce(1, (a, b) -> a * b);
        if (probability < allZero || probability == 0) {
            return new Quantile(0, 0, allZero, true);
        }
        double steps = firstSteps;
        double reachMw = capacityMw;
        while (true) {
            double stepMw = capacityMw / steps;
            int nodes = reachMw < capacityMw ? (int) (reachMw / stepMw) + 2 * blur : (int) steps + 2 * sources.size();
            Mixture mixture = new GridSum(new Grid(stepMw, nodes), tail, stopped).of(sources, capacityMw);
            CdfTable table = mixture.table(probability > UPPER_TAIL);
            double mw = table.quantileMw(probability);
            if (mw > reachMw) {
                reachMw = Math.min(capacityMw, 2 * reachMw);
                steps = Math.min(steps, Math.floor(mostNodes * capacityMw / reachMw));
                continue;
            }
            double bend = mixture.bend(mw, blur);
            double highestMw = table.quantileMw(probability + bend);
            double error = Math.max(highestMw - mw, mw - table.quantileMw(probability - bend)) / capacityMw;
            if (error <= ACCURACY || blur / steps <= HARMLESS_BLUR) {
                return Quantile.of(table, probability, true);
            }
            if (probability <= UPPER_TAIL) {
                reachMw = Math.min(reachMw, mw + 3 * blur * stepMw);
            }
            double finer = Math.min(refined(steps, error / ACCURACY), Math.floor(mostNodes * capacityMw / reachMw));
            if (finer <= steps) {
                return Quantile.of(table, probability, false);
            }
            steps = finer;
        }
    }

    @Override
    public OutputCdf cdf() {
        return table(0, capacityMw, Cancellation.NEVER).thinned();
    }

    @Override
    public Quantile at(double mw, BooleanSupplier stopped) {
        return Quantile.at(mw, table(mw, mw, stopped));
    }

    /** Refined for the outputs in a range. */
    private CdfTable table(double fromMw, double toMw, BooleanSupplier stopped) {
        double steps = firstSteps;
        while (true) {
            double stepMw = capacityMw / steps;
            Grid grid = new Grid(stepMw, (int) steps + 2 * sources.size());
            Mixture mixture = new GridSum(grid, CDF_ACCURACY, stopped).of(sources, capacityMw);
            double bend = 0;
            for (double mw = fromMw; mw <= toMw; mw += blur * stepMw) {
                bend = Math.max(bend, mixture.bend(mw, blur));
            }
            double finer = Math.min(refined(steps, bend / CDF_ACCURACY), MOST_STEPS_OF_CDF);
            if (bend <= CDF_ACCURACY || finer <= steps) {
                return mixture.table(false);
            }
            steps = finer;
        }
    }

    @Override
    public double accuracyMw() {
        return ACCURACY * capacityMw;
    }

    /** Where the density is smooth the error falls with the square of the step. */
    private double refined(double steps, double excess) {
        double factor = Math.max(2, Math.min(8, 1.3 * Math.sqrt(excess)));
        return Math.ceil(Math.min(steps * factor, 1 + blur / HARMLESS_BLUR));
    }
}
