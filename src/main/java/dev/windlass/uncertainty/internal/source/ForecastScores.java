package dev.windlass.uncertainty.internal.source;

import dev.windlass.model.Sorted;
import dev.windlass.uncertainty.internal.Normal;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A forecast's output against its normal score. A table of outputs would round off the knots and blur the point masses,
 * so the piece is found by its exact scores, and only the normal distribution is tabulated.
 */
final class ForecastScores implements ScoreMap {
    private static final int LAST_SCORE = 9;

    /** Straight lines between these nodes are within 5e-7 of the normal distribution function. */
    private static final int NODES_PER_SCORE = 256;

    private static final int LAST_NODE = 2 * LAST_SCORE * NODES_PER_SCORE;
    private static final double[] NORMAL = IntStream.rangeClosed(0, LAST_NODE + 1)
            .mapToDouble(node -> Normal.below((double) node / NODES_PER_SCORE - LAST_SCORE))
            .toArray();

    private final double[] levels;
    private final double[] scores;
    private final double[] mw;
    private final double[] mwPerLevel;

    ForecastScores(double capacityMw, double[] levels, double[] shares) {
        this.levels = levels;
        scores = Arrays.stream(levels)
                .map(level -> Normal.score(level, 1 - level))
                .toArray();
        mw = Arrays.stream(shares).map(share -> share * capacityMw).toArray();
        mwPerLevel = IntStream.range(0, levels.length - 1)
                .mapToDouble(k -> Math.min(Double.MAX_VALUE, (mw[k + 1] - mw[k]) / (levels[k + 1] - levels[k])))
                .toArray();
    }

    @Override
    public double outputMw(double score) {
        return outputMw(Sorted.firstAbove(scores, score) - 1, score);
    }

    @Override
    public long addAlong(double firstScore, double scoreStep, double[] totalsMw) {
        long continuous = 0;
        int piece = scoreStep > 0 ? 0 : mwPerLevel.length - 1;
        for (int k = 0; k < totalsMw.length; k++) {
            double score = firstScore + k * scoreStep;
            // The outer knots' scores are infinite, which ends both walks.
            while (score >= scores[piece + 1]) {
                piece++;
            }
            while (score < scores[piece]) {
                piece--;
            }
            totalsMw[k] += outputMw(piece, score);
            continuous |= mwPerLevel[piece] > 0 ? 1L << k : 0;
        }
        return continuous;
    }

    private double outputMw(int piece, double score) {
        double position = (score + LAST_SCORE) * NODES_PER_SCORE;
        position = position < 0 ? 0 : position > LAST_NODE ? LAST_NODE : position;
        int node = (int) position;
        double level = NORMAL[node] + (position - node) * (NORMAL[node + 1] - NORMAL[node]);
        double outputMw = mw[piece] + mwPerLevel[piece] * (level - levels[piece]);
        return outputMw < mw[piece] ? mw[piece] : outputMw > mw[piece + 1] ? mw[piece + 1] : outputMw;
    }
}
