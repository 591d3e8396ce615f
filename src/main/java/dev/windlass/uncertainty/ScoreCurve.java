package dev.windlass.uncertainty;

/** A source's output against the normal score of its wind speed or irradiance, tabulated for the copula. */
final class ScoreCurve {
    private static final int LAST_SCORE = 9;
    private static final int NODES_PER_SCORE = 64;
    static final int NODES = 2 * LAST_SCORE * NODES_PER_SCORE + 1;

    private final double capacityMw;
    private final double[] shares;
    private final double cutOutPosition;

    /** @param shares not yet cut off at 0 and 1, so that the point masses begin exactly where they should */
    ScoreCurve(double capacityMw, double[] shares, double cutOutScore) {
        this.capacityMw = capacityMw;
        this.shares = shares;
        this.cutOutPosition = position(cutOutScore);
    }

    static double score(int node) {
        return (double) node / NODES_PER_SCORE - LAST_SCORE;
    }

    static double position(double score) {
        return (score + LAST_SCORE) * NODES_PER_SCORE;
    }

    /** Adds the output at evenly spaced scores to the totals, and marks those at which it is off its point masses. */
    void addAlong(double firstScore, double scoreStep, double[] totalsMw, boolean[] continuous) {
        double position = position(firstScore);
        double step = scoreStep * NODES_PER_SCORE;
        for (int k = 0; k < totalsMw.length; k++, position += step) {
            if (position >= cutOutPosition) {
                continue;
            }
            double share = shareAt(position);
            if (share >= 1) {
                totalsMw[k] += capacityMw;
            } else if (share > 0) {
                totalsMw[k] += capacityMw * share;
                continuous[k] = true;
            }
        }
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
}
