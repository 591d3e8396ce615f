package dev.windlass.uncertainty;

import dev.windlass.model.Tolerances;
import dev.windlass.uncertainty.internal.Cancellation;
import dev.windlass.uncertainty.internal.CdfTable;
import dev.windlass.uncertainty.internal.RiskAccuracy;
import dev.windlass.uncertainty.internal.convolution.GridCdf;
import dev.windlass.uncertainty.internal.convolution.GridLaw;
import dev.windlass.uncertainty.internal.convolution.GridSum;
import dev.windlass.uncertainty.internal.source.Source;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * The sum of independent sources, by convolution on a grid that is refined until rounding to it no longer matters, to
 * the output or to its probability. Beside a spike that no affordable grid resolves, the output is rounded down.
 */
final class IndependentSum implements Distribution {
    /** The stated accuracy, as a share of capacity. The bend that is held to it overstates the error about fivefold. */
    private static final double ACCURACY = 5e-5;

    /** A blur this narrow, as a share of capacity, keeps the accuracy whatever the bend. */
    private static final double HARMLESS_BLUR = 2e-5;

    /** One this narrow also leaves room to round down to the far side of a spike. */
    private static final double NARROWEST_BLUR = ACCURACY / 4;

    /** Above this probability the sums run from the top down, over the whole grid. */
    private static final double UPPER_TAIL = 0.999;

    /** How many blurs a quantile may move, from one grid to the next or by rounding down. */
    private static final int MOST_BLURS = 3;

    private static final int MOST_NODES = 1 << 20;
    private static final int MOST_NODES_IN_FAR_TAIL = 1 << 17;

    private final List<Source> sources;
    private final double capacityMw;

    IndependentSum(List<Source> sources, double capacityMw) {
        this.sources = sources;
        this.capacityMw = capacityMw;
    }

    @Override
    public Quantile quantile(double probability, BooleanSupplier stopped) {
        double allZero = sources.stream().mapToDouble(Source::massAtZero).reduce(1, (a, b) -> a * b);
        if (probability < allZero || probability == 0) {
            return new Quantile(0, 0, allZero, true);
        }
        double tail = Math.min(probability, 1 - probability);
        double least = Math.min(probability, RiskAccuracy.LEAST_PROBABILITY);
        int mostNodes = tail < GridSum.FAR_TAIL ? MOST_NODES_IN_FAR_TAIL : MOST_NODES;
        GridSum sum = new GridSum(sources, capacityMw, tail, stopped);
        double steps = sum.firstSteps();
        double reachMw = capacityMw;
        while (true) {
            GridLaw law = sum.on(steps, reachMw);
            CdfTable table = law.table(probability > UPPER_TAIL);
            double mw = table.quantileMw(probability);
            if (mw > reachMw) {
                reachMw = Math.min(capacityMw, 2 * reachMw);
                steps = Math.min(steps, Math.floor(mostNodes * capacityMw / reachMw));
                continue;
            }
            int cell = law.cell(mw);
            double bend = law.bend(cell);
            double errorMw =
                    Math.max(table.quantileMw(probability + bend) - mw, mw - table.quantileMw(probability - bend));
            double excess = Math.max(errorMw / accuracyMw(), bend / law.allowedBend(cell, least));
            boolean outputTrue = errorMw <= accuracyMw() || law.blurMw() <= HARMLESS_BLUR * capacityMw;
            boolean riskTrue = law.isTrue(cell, least) || mw + law.blurMw() < Tolerances.MW;
            if (outputTrue && riskTrue) {
                return Quantile.of(table, probability, true);
            }
            if (probability <= UPPER_TAIL) {
                reachMw = Math.min(reachMw, mw + MOST_BLURS * law.blurMw());
            }
            double enough =
                    riskTrue ? 1 + sum.blur() / HARMLESS_BLUR : sum.blur() / NARROWEST_BLUR * capacityMw / reachMw;
            double affordable = Math.floor(mostNodes * capacityMw / reachMw);
            double finer = Math.min(Math.ceil(Math.min(steps * GridSum.refinement(excess), enough)), affordable);
            if (finer <= steps * (outputTrue ? GridSum.LEAST_GAIN : 1)) {
                return riskTrue
                        ? Quantile.of(table, probability, false)
                        : roundedDown(law, table, probability, least, outputTrue);
            }
            steps = finer;
        }
    }

    /**
     * The nearest lower output that is clear of the spike, if that is within the accuracy. Otherwise one a blur lower,
     * since {@code Pr(R < w − blur) ≤ Pr(rounded R < w)}.
     */
    private Quantile roundedDown(GridLaw law, CdfTable table, double probability, double least, boolean accurate) {
        double mw = table.quantileMw(probability);
        double lowestMw = mw - Math.min(accuracyMw() - law.blurMw(), MOST_BLURS * law.blurMw());
        for (int cell = law.cell(mw) - 1; cell >= 0 && law.startMw(cell + 1) >= lowestMw; cell--) {
            if (law.isTrue(cell, least)) {
                return Quantile.of(table, law.startMw(cell + 1), probability, accurate);
            }
        }
        double safeMw = mw - law.blurMw();
        return safeMw < Tolerances.MW
                ? Quantile.of(table, 0, probability, accurate)
                : new Quantile(safeMw, probability, probability, accurate);
    }

    @Override
    public OutputCdf cdf() {
        return table(0, capacityMw, Cancellation.NEVER).thinned();
    }

    @Override
    public Quantile at(double mw, BooleanSupplier stopped) {
        return Quantile.at(mw, table(mw, mw, stopped));
    }

    private CdfTable table(double fromMw, double toMw, BooleanSupplier stopped) {
        return GridCdf.of(new GridSum(sources, capacityMw, GridCdf.MOST_BEND, stopped), fromMw, toMw);
    }

    @Override
    public double accuracyMw() {
        return ACCURACY * capacityMw;
    }
}
