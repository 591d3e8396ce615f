package dev.windlass.uncertainty;

import dev.windlass.uncertainty.internal.Cancellation;
import dev.windlass.uncertainty.internal.CdfTable;
import dev.windlass.uncertainty.internal.copula.Bins;
import dev.windlass.uncertainty.internal.copula.Copula;
import dev.windlass.uncertainty.internal.copula.CopulaLines.Depth;
import dev.windlass.uncertainty.internal.copula.CopulaSample;
import dev.windlass.uncertainty.internal.copula.SampledLaw;
import dev.windlass.uncertainty.internal.source.Source;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * The sum of sources that a Gaussian copula joins, by quasi-Monte Carlo. The sample doubles until its standard error
 * shows that the answer is accurate. What doubt remains goes against the schedule: probabilities up, outputs down.
 */
final class CorrelatedSum implements Distribution {
    /** As a share of capacity; the stated accuracy is 1e-3. */
    private static final double ACCURACY = 4.0 / Bins.CELLS;

    /** The standard errors allowed where the function is flat, and where a shift by one cell would explain more. */
    private static final double CDF_STANDARD_ERROR = 2.5e-4;

    private static final double MOST_STANDARD_ERROR = 5e-4;

    /** How many evenly spaced outputs the whole function is checked at. */
    private static final int CDF_CHECKS = 64;

    /** Below this probability the whole function is raised, rather than sampled until it is true. */
    private static final double LEAST_SAMPLED_PROBABILITY = 1e-3;

    /** Unless it was asked for, a smaller one may lie where no line of the sample goes. */
    private static final double LEAST_HELD_PROBABILITY = 1e-6;

    /** The lines reach no further into the lower tail. */
    private static final double LEAST_PROBABILITY = 1e-16;

    private static final int FIRST_BLOCKS_IN_BODY = 4;
    private static final int FIRST_BLOCKS = 16;

    /** Budgets, in lines times sources. */
    private static final long MOST_WORK = 1L << 25;

    private static final long MOST_WORK_OF_CDF = 1L << 21;

    /** Beyond this, the doubt in a probability is allowed for rather than sampled away. */
    private static final long MOST_WORK_OF_RISK = 1L << 18;

    private final Copula copula;
    private final int[] indexes;
    private final List<Source> sources;
    private final double capacityMw;

    /** @param indexes the sources' rows in the correlation matrix */
    CorrelatedSum(Copula copula, int[] indexes, List<Source> sources, double capacityMw) {
        this.copula = copula;
        this.indexes = indexes;
        this.sources = sources;
        this.capacityMw = capacityMw;
    }

    @Override
    public Quantile quantile(double probability, BooleanSupplier stopped) {
        if (probability < LEAST_PROBABILITY) {
            double atZero = cdf().atMost(0);
            return new Quantile(0, 0, atZero, probability <= atZero);
        }
        Depth depth = Depth.reaching(Math.min(probability, 1 - probability));
        Quantile found = quantile(probability, depth, stopped);
        return isTooDeep(found, depth) ? quantile(probability, Depth.TAIL, stopped) : found;
    }

    /** On a point mass, the probability of falling short can be far less than that of the outputs around. */
    private static boolean isTooDeep(Quantile found, Depth depth) {
        return depth == Depth.BODY && found.mw() > 0 && found.below() < LEAST_SAMPLED_PROBABILITY;
    }

    private Quantile quantile(double probability, Depth depth, BooleanSupplier stopped) {
        CopulaSample sample = sample(depth, stopped);
        double least = Math.min(probability, LEAST_HELD_PROBABILITY);
        int blocks = depth == Depth.BODY ? FIRST_BLOCKS_IN_BODY : FIRST_BLOCKS;
        while (true) {
            SampledLaw law = sample.law(blocks, probability > 0.5);
            CdfTable table = law.isTrueAt(law.table().quantileMw(probability)) ? law.table() : law.safeTable();
            double mw = table.quantileMw(probability);
            if (law.isCoarse(mw, mw, least)) {
                sample.divide(law, Math.max(0, mw - accuracyMw()), mw + accuracyMw(), least);
                continue;
            }
            boolean accurate = law.locates(probability, mw, accuracyMw());
            long nextWork = 2 * sample.work(blocks);
            if ((accurate && (law.isTrueAt(mw) || nextWork > MOST_WORK_OF_RISK)) || nextWork > MOST_WORK) {
                return Quantile.of(table, law.clearOfSpike(mw), probability, accurate);
            }
            blocks *= 2;
        }
    }

    @Override
    public OutputCdf cdf() {
        return table(Depth.TAIL, 0, capacityMw, Cancellation.NEVER).thinned();
    }

    @Override
    public Quantile at(double mw, BooleanSupplier stopped) {
        Quantile found = Quantile.at(mw, table(Depth.BODY, mw, mw, stopped));
        return isTooDeep(found, Depth.BODY) ? Quantile.at(mw, table(Depth.TAIL, mw, mw, stopped)) : found;
    }

    /** Refined for the outputs in a range. */
    private CdfTable table(Depth depth, double fromMw, double toMw, BooleanSupplier stopped) {
        CopulaSample sample = sample(depth, stopped);
        if (fromMw < toMw) {
            // Some bins of a whole lower tail are nearly always too coarse, and a small sample is enough to show which.
            sample.divide(sample.law(FIRST_BLOCKS_IN_BODY, false), fromMw, toMw, LEAST_HELD_PROBABILITY);
        }
        double[] checkedMw = IntStream.range(0, CDF_CHECKS)
                .mapToDouble(k -> fromMw + (toMw - fromMw) * (k + 0.5) / CDF_CHECKS)
                .toArray();
        int blocks = FIRST_BLOCKS;
        while (true) {
            SampledLaw law = sample.law(blocks, false);
            if (law.isCoarse(fromMw, toMw, LEAST_HELD_PROBABILITY)) {
                sample.divide(law, fromMw, toMw, LEAST_HELD_PROBABILITY);
                continue;
            }
            boolean settled = Arrays.stream(checkedMw).allMatch(mw -> isSettled(law, mw));
            boolean riskTrue = Arrays.stream(checkedMw)
                    .allMatch(mw -> law.isTrueAt(mw) || law.table().below(mw) < LEAST_SAMPLED_PROBABILITY);
            long nextWork = 2 * sample.work(blocks);
            if ((settled && (riskTrue || nextWork > MOST_WORK_OF_RISK)) || nextWork > MOST_WORK_OF_CDF) {
                return law.safeTable();
            }
            blocks *= 2;
        }
    }

    private boolean isSettled(SampledLaw law, double mw) {
        double inCell =
                law.table().below(mw + capacityMw / Bins.CELLS) - law.table().below(mw);
        return law.standardErrorAt(mw) <= Math.max(CDF_STANDARD_ERROR, Math.min(MOST_STANDARD_ERROR, inCell));
    }

    @Override
    public double accuracyMw() {
        return ACCURACY * capacityMw;
    }

    private CopulaSample sample(Depth depth, BooleanSupplier stopped) {
        return new CopulaSample(copula, indexes, sources, capacityMw, depth, stopped);
    }
}
