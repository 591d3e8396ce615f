package dev.windlass.uncertainty.internal.source;

/** A source's output against the normal score of its wind speed or irradiance, tabulated for the copula. */
final class ScoreCurve implements ScoreMap {
    private static final int LAST_SCORE = 9;
    private static final int NODES_PER_SCORE = 64;
    static final int NODES = 2 * LAST_SCORE * NODES_PER_SCORE + 1;

    /** Stands in for a step of 0, and moves no position. */
    private static final double LEAST_STEP = 1e-30;

    private final double capacityMw;
    private final double[] shares;

    // The positions at which output starts, reaches the capacity, and is cut off.
    private final double start;
    private final double full;
    private final double cutOut;

    /** @param shares rising, and not cut off at 0 and 1, so that the point masses begin exactly where they should */
    ScoreCurve(double capacityMw, double[] shares, double cutOutScore) {
        this.capacityMw = capacityMw;
        this.shares = shares;
        this.cutOut = position(cutOutScore);
        this.full = Math.min(cutOut, crossing(shares, 1));
        this.start = Math.min(full, crossing(shares, 0));
    }

    static double score(int node) {
        return (double) node / NODES_PER_SCORE - LAST_SCORE;
    }

    static double position(double score) {
        return (score + LAST_SCORE) * NODES_PER_SCORE;
    }

    /** The steps in each stretch of the power curve are counted first, which spares the loops their branches. */
    @Override
    public long addAlong(double firstScore, double scoreStep, double[] totalsMw) {
        double first = position(firstScore);
        double step = scoreStep == 0 ? LEAST_STEP : scoreStep * NODES_PER_SCORE;
        double stepsPerNode = 1 / step;
        int atStart = stepsBefore((start - first) * stepsPerNode, totalsMw.length);
        int atFull = stepsBefore((full - first) * stepsPerNode, totalsMw.length);
        int atCutOut = stepsBefore((cutOut - first) * stepsPerNode, totalsMw.length);
        for (int k = Math.min(atFull, atCutOut); k < Math.max(atFull, atCutOut); k++) {
            totalsMw[k] += capacityMw;
        }
        int from = Math.min(atStart, atFull);
        int to = Math.max(atStart, atFull);
        double position = first + from * step;
        for (int k = from; k < to; k++) {
            totalsMw[k] += capacityMw * shareAt(position);
            position += step;
        }
        return (1L << to) - (1L << from);
    }

    @Override
    public double outputMw(double score) {
        double position = position(score);
        return position >= cutOut ? 0 : capacityMw * Math.max(0, Math.min(1, shareAt(position)));
    }

    private static int stepsBefore(double distance, int steps) {
        return Math.max(0, Math.min(steps, (int) (distance + 1)));
    }

    private double shareAt(double position) {
        if (position <= 0) {
            return shares[0];
        }
        int node = (int) position;
        if (node >= NODES - 1) {
            return shares[NODES - 1];
        }
        return shares[node] + (position - node) * (shares[node + 1] - shares[node]);
    }

    private static double crossing(double[] shares, double share) {
        int right = 0;
        while (right < NODES && shares[right] < share) {
            right++;
        }
        if (right == 0 || right == NODES) {
            return right == 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return right - (shares[right] - share) / (shares[right] - shares[right - 1]);
    }
}
