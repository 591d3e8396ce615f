package dev.windlass.uncertainty.internal.copula;

import dev.windlass.uncertainty.internal.Cancellation;
import dev.windlass.uncertainty.internal.copula.CopulaLines.Depth;
import dev.windlass.uncertainty.internal.source.ScoreMap;
import dev.windlass.uncertainty.internal.source.Source;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;

/** One period's total output along the copula's lines, counted into bins that are divided where its law is steep. */
public final class CopulaSample {
    private final CopulaLines lines;
    private final int[] indexes;
    private final ScoreMap[] curves;
    private final BooleanSupplier stopped;
    private final double[] totalsMw;
    private final double[] weights;

    private Histogram histogram;
    private int blocks;

    /** @param indexes the sources' rows in the correlation matrix */
    public CopulaSample(
            Copula copula,
            int[] indexes,
            List<Source> sources,
            double capacityMw,
            Depth depth,
            BooleanSupplier stopped) {
        this.lines = copula.lines(indexes, depth);
        this.indexes = indexes;
        this.curves = sources.stream().map(Source::scoreCurve).toArray(ScoreMap[]::new);
        this.stopped = stopped;
        totalsMw = new double[depth.steps()];
        weights = new double[depth.steps()];
        histogram = new Histogram(Bins.even(capacityMw));
    }

    /** The law from this many blocks of lines, which must be no fewer than the last time. */
    public SampledLaw law(int wanted, boolean fromTop) {
        for (; blocks < wanted; blocks++) {
            Cancellation.check(stopped);
            CopulaLines.Block block = lines.block(blocks);
            for (int line = 0; line < CopulaLines.LINES_PER_BLOCK; line++) {
                walk(block, line);
            }
        }
        return histogram.law(fromTop);
    }

    /** Divides the bins of a range as the last law calls for, and starts the count again. */
    public void divide(SampledLaw last, double fromMw, double toMw, double leastProbability) {
        histogram = new Histogram(last.finerBins(fromMw, toMw, leastProbability));
        blocks = 0;
    }

    /** The work of this many blocks, in lines times sources. */
    public long work(int blockCount) {
        return (long) blockCount * CopulaLines.LINES_PER_BLOCK * (curves.length + 2);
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
