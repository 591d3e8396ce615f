package dev.windlass.solver.horizon.internal.convex;

/**
 * The segments' part of a primal-dual interior-point step. Each segment is a variable between 0 and its length, with a
 * multiplier at either end; eliminating them leaves each row as {@code Δexpression − softness·Δy = target}.
 */
final class Barrier {
    /** In Newton steps, where no bound is in the way. */
    private static final double LONGEST_STEP = 1e3;

    private final Rows rows;
    private final double[] filled;
    private final double[] unfilled;
    private final double[] lowerDual;
    private final double[] upperDual;
    private final double[] give;
    private final double[] step;
    private final double[] lowerStep;
    private final double[] upperStep;

    /** Starts on the central path of the rows alone: {@code slope = μ/filled − μ/unfilled}, with every row multiplier at 0. */
    Barrier(Rows rows, double complementarity) {
        this.rows = rows;
        int count = rows.segments();
        filled = new double[count];
        unfilled = new double[count];
        lowerDual = new double[count];
        upperDual = new double[count];
        give = new double[count];
        step = new double[count];
        lowerStep = new double[count];
        upperStep = new double[count];
        for (int k = 0; k < count; k++) {
            double tilt = Math.abs(rows.slope[k]) * rows.length[k] / (2 * complementarity);
            double lesser = rows.length[k] / (1 + tilt + Math.sqrt(1 + tilt * tilt));
            filled[k] = rows.slope[k] >= 0 ? lesser : rows.length[k] - lesser;
            unfilled[k] = rows.slope[k] >= 0 ? rows.length[k] - lesser : lesser;
            lowerDual[k] = complementarity / filled[k];
            upperDual[k] = complementarity / unfilled[k];
        }
    }

    /** Where the row's segments say that its expression stands. */
    double level(int row) {
        double level = rows.low[row];
        for (int k = rows.first[row]; k < rows.first[row + 1]; k++) {
            level += filled[k];
        }
        return level;
    }

    double leftOfFirst(int row) {
        return unfilled[rows.first[row]];
    }

    double usedOfLast(int row) {
        return filled[rows.first[row + 1] - 1];
    }

    /** How far the row's expression gives per unit of its multiplier. It is {@code Σ 1/(lowerDual/filled + upperDual/unfilled)}. Call it for each row before a step. */
    double softness(int row) {
        double softness = 0;
        for (int k = rows.first[row]; k < rows.first[row + 1]; k++) {
            give[k] = filled[k] * unfilled[k] / (lowerDual[k] * unfilled[k] + upperDual[k] * filled[k]);
            softness += give[k];
        }
        return softness;
    }

    /**
     * Aims each segment at a complementarity, with Mehrotra's correction for the last direction if asked, and adds to
     * {@code target} what the segments would move with their row's multiplier held.
     */
    void aim(double complementarity, boolean corrected, double[] y, double[] target) {
        for (int row = 0; row < y.length; row++) {
            for (int k = rows.first[row]; k < rows.first[row + 1]; k++) {
                double lower = (corrected ? complementarity - step[k] * lowerStep[k] : complementarity) / filled[k];
                double upper = (corrected ? complementarity + step[k] * upperStep[k] : complementarity) / unfilled[k];
                lowerStep[k] = lower - lowerDual[k];
                upperStep[k] = upper - upperDual[k];
                step[k] = y[row] - rows.slope[k] + lower - upper;
                target[row] += give[k] * step[k];
            }
        }
    }

    /** Completes the direction from the rows' multiplier steps, and returns the longest step that stays inside. */
    double complete(double[] dy) {
        double shrink = 1 / LONGEST_STEP;
        for (int row = 0; row < dy.length; row++) {
            for (int k = rows.first[row]; k < rows.first[row + 1]; k++) {
                step[k] = give[k] * (step[k] + dy[row]);
                double up = step[k] / filled[k];
                double down = step[k] / unfilled[k];
                lowerStep[k] -= lowerDual[k] * up;
                upperStep[k] += upperDual[k] * down;
                shrink = -up > shrink ? -up : shrink;
                shrink = down > shrink ? down : shrink;
                shrink = -lowerStep[k] > shrink * lowerDual[k] ? -lowerStep[k] / lowerDual[k] : shrink;
                shrink = -upperStep[k] > shrink * upperDual[k] ? -upperStep[k] / upperDual[k] : shrink;
            }
        }
        return 1 / shrink;
    }

    /** The mean product of a slack and its multiplier after a step of the given length. */
    double complementarity(double length) {
        double sum = 0;
        for (int k = 0; k < filled.length; k++) {
            sum += (filled[k] + length * step[k]) * (lowerDual[k] + length * lowerStep[k])
                    + (unfilled[k] - length * step[k]) * (upperDual[k] + length * upperStep[k]);
        }
        return sum / (2.0 * filled.length);
    }

    void advance(double length) {
        for (int k = 0; k < filled.length; k++) {
            filled[k] += length * step[k];
            unfilled[k] -= length * step[k];
            lowerDual[k] += length * lowerStep[k];
            upperDual[k] += length * upperStep[k];
        }
    }
}
