package dev.windlass.solver.horizon.internal.convex;

import java.util.Arrays;

/**
 * Constraint rows, each a convex piecewise-linear function of one expression: the expression starts at the row's
 * {@code low} and fills segments of rising slope. A row without segments is an equality.
 */
final class Rows {
    /** NaN for a row that cannot bind. */
    final double[] low;

    /** Row r owns the segments from {@code first[r]} up to {@code first[r + 1]}. */
    final int[] first;

    double[] length;
    double[] slope;
    private final double shortestMw;
    private int opened;

    Rows(int count, double shortestMw) {
        low = new double[count];
        first = new int[count + 1];
        length = new double[count];
        slope = new double[count];
        this.shortestMw = shortestMw;
    }

    void open(double lowMw) {
        low[opened++] = lowMw;
        first[opened] = first[opened - 1];
    }

    /** Opens a copy of an earlier row. */
    void repeat(int row) {
        open(low[row]);
        for (int k = first[row]; k < first[row + 1]; k++) {
            add(length[k], slope[k]);
        }
    }

    void skip() {
        open(Double.NaN);
    }

    /** Appends a segment to the open row, unless it is too short to have an interior. */
    void add(double lengthMw, double price) {
        if (lengthMw <= shortestMw) {
            return;
        }
        int k = first[opened]++;
        if (k == length.length) {
            length = Arrays.copyOf(length, k + k / 2 + 1);
            slope = Arrays.copyOf(slope, length.length);
        }
        length[k] = lengthMw;
        slope[k] = price;
    }

    int count() {
        return low.length;
    }

    int segments() {
        return first[low.length];
    }

    boolean live(int row) {
        return !Double.isNaN(low[row]);
    }

    double high(int row) {
        double high = low[row];
        for (int k = first[row]; k < first[row + 1]; k++) {
            high += length[k];
        }
        return high;
    }
}
