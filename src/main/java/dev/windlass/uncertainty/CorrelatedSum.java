package dev.windlass.uncertainty;

import dev.windlass.uncertainty.internal.Cancellation;
import dev.windlass.uncertainty.internal.CdfTable;
import dev.windlass.uncertainty.internal.copula.Copula;
import dev.windlass.uncertainty.internal.copula.CopulaLines;
import dev.windlass.uncertainty.internal.copula.CopulaLines.Depth;
import dev.windlass.uncertainty.internal.copula.Histogram;
import dev.windlass.uncertainty.internal.copula.Histogram.Estimate;
import dev.windlass.uncertainty.internal.copula.ScrambledSobol;
import dev.windlass.uncertainty.internal.source.ScoreMap;
import dev.windlass.uncertainty.internal.source.Source;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * The sum of sources that a Gaussian copula joins, by quasi-Monte Carlo. The sample doubles until its standard error
 * shows that the answer is accurate.
 */
final class CorrelatedSum implements Distribution {
    /** The stated accuracy of 1e-3 of capacity is a little over four bins. */
    private static final int ACCURATE_BINS = 4;

    private static final double STANDARD_ERRORS = 5;
    private static final double CDF_STANDARD_ERROR = 2.5e-4;
    private static final double MOST_STANDARD_ERROR = 5e-4;
    private static final int[] CDF_BINS =
            IntStream.range(0, 64).map(i -> 1 + i * (Histogram.BINS / 64)).toArray();

    /** The lines reach no further into the lower tail. */
    private static final double LEAST_PROBABILITY = 1e-16;

    /** Budgets, in lines times sources. */
    private static final long MOST_WORK = 1L << 25;

    private static final long MOST_WORK_OF_CDF = 1L << 21;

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
        Sample sample = new Sample(depth);
        for (int blocks = depth == Depth.BODY ? 4 : 16; ; blocks *= 2) {
            sample.growTo(blocks, stopped);
            CdfTable table = sample.histogram.mixture().table(probability > 0.5);
            boolean accurate = brackets(sample.histogram, table.quantileMw(probability), probability);
            if (accurate || 2 * work(blocks) > MOST_WORK) {
                return Quantile.of(table, probability, accurate);
            }
        }
    }

    @Override
    public OutputCdf cdf() {
        return table(new Sample(Depth.TAIL), CDF_BINS, Cancellation.NEVER).thinned();
    }

    @Override
    public Quantile at(double mw, BooleanSupplier stopped) {
        Sample sample = new Sample(Depth.BODY);
        return Quantile.at(mw, table(sample, new int[] {sample.histogram.bin(mw)}, stopped));
    }

    /** Refined until the error at each of these bins is small, or no more than a shift by one bin would cause. */
    private CdfTable table(Sample sample, int[] bins, BooleanSupplier stopped) {
        int[] edges =
                Arrays.stream(bins).flatMap(bin -> IntStream.of(bin, bin + 1)).toArray();
        for (int blocks = 16; ; blocks *= 2) {
            sample.growTo(blocks, stopped);
            Estimate[] estimates = sample.histogram.estimates(edges, false);
            boolean accurate =
                    IntStream.range(0, bins.length).allMatch(i -> settled(estimates[2 * i], estimates[2 * i + 1]));
            if (accurate || 2 * work(blocks) > MOST_WORK_OF_CDF) {
                return sample.histogram.mixture().table(false);
            }
        }
    }

    @Override
    public double accuracyMw() {
        return capacityMw * ACCURATE_BINS / Histogram.BINS;
    }

    /** Whether the probability is clearly not yet reached a little below this output, and clearly passed a little above. */
    private static boolean brackets(Histogram histogram, double mw, double probability) {
        int bin = histogram.bin(mw);
        int[] edges = {Math.max(0, bin + 1 - ACCURATE_BINS), Math.min(Histogram.BINS, bin + ACCURATE_BINS)};
        boolean above = probability > 0.5;
        Estimate[] estimates = histogram.estimates(edges, above);
        Estimate outer = estimates[above ? 1 : 0];
        Estimate inner = estimates[above ? 0 : 1];
        double tail = above ? 1 - probability : probability;
        return outer.probability() + STANDARD_ERRORS * outer.standardError() <= tail
                && inner.probability() - STANDARD_ERRORS * inner.standardError() >= tail;
    }

    private static boolean settled(Estimate left, Estimate right) {
        double inBin = Math.min(MOST_STANDARD_ERROR, right.probability() - left.probability());
        return left.standardError() <= Math.max(CDF_STANDARD_ERROR, inBin);
    }

    private long work(int blocks) {
        return (long) blocks * CopulaLines.LINES_PER_BLOCK * (sources.size() + 2);
    }

    private final class Sample {
        final Histogram histogram = new Histogram(capacityMw);
        private final CopulaLines lines;
        private final ScoreMap[] curves =
                sources.stream().map(Source::scoreCurve).toArray(ScoreMap[]::new);
        private final double[] totalsMw;
        private final double[] weights;
        private int blocks;

        Sample(Depth depth) {
            lines = copula.lines(indexes, depth);
            totalsMw = new double[depth.steps()];
            weights = new double[depth.steps()];
        }

        void growTo(int wanted, BooleanSupplier stopped) {
            for (; blocks < wanted; blocks++) {
                Cancellation.check(stopped);
                CopulaLines.Block block = lines.block(blocks);
                for (int line = 0; line < CopulaLines.LINES_PER_BLOCK; line++) {
                    walk(block, line);
                }
            }
        }

        private void walk(CopulaLines.Block block, int line) {
            Arrays.fill(totalsMw, 0);
            long continuous = 0;
            for (int i = 0; i < curves.length; i++) {
                continuous |= curves[i].addAlong(
                        lines.firstScore(block, line, indexes[i]), lines.scoreStep(indexes[i]), totalsMw);
            }
            lines.weights(block, line, weights);
            for (int k = 0; k < totalsMw.length; k++) {
                histogram.add(line % ScrambledSobol.REPLICATES, totalsMw[k], weights[k], (continuous >>> k & 1) == 1);
            }
        }
    }
}
