package dev.windlass.solver.horizon.internal.algebra;

import dev.windlass.solver.Control;
import java.util.Arrays;

/** A symmetric matrix stored from each row's first entry to its diagonal, and its LDLᵀ factors, without pivoting. */
final class Skyline {
    /** As a fraction of the terms that the pivot was summed from. */
    private static final double LEAST_PIVOT = 1e-15;

    private static final int ROWS_PER_POLL = 64;

    private int[] first = new int[0];
    private int[] origin = new int[0];
    private double[] entries = new double[0];

    /** Clears the matrix and gives it a profile. */
    void reset(int[] firstColumns) {
        first = firstColumns;
        origin = origin.length == first.length ? origin : new int[first.length];
        int size = 0;
        for (int row = 0; row < first.length; row++) {
            origin[row] = size - first[row];
            size += row - first[row] + 1;
        }
        if (size > entries.length) {
            entries = new double[size];
        } else {
            Arrays.fill(entries, 0, size, 0);
        }
    }

    /** The column must lie between the row's first and its diagonal. */
    void add(int row, int column, double value) {
        entries[origin[row] + column] += value;
    }

    /**
     * Factorises a quasi-definite matrix, whose pivots keep the sign of their diagonal entries. One that rounding has
     * eaten is restored to a small value of that sign.
     *
     * @return false if stopped
     */
    boolean factorise(Control control) {
        for (int row = 0; row < first.length; row++) {
            if ((row + 1) % ROWS_PER_POLL == 0 && control.stopped()) {
                return false;
            }
            int at = origin[row];
            for (int column = first[row] + 1; column < row; column++) {
                entries[at + column] -= dot(at, origin[column], Math.max(first[row], first[column]), column);
            }
            double pivot = entries[at + row];
            double sign = Math.signum(pivot);
            double magnitude = Math.abs(pivot);
            for (int column = first[row]; column < row; column++) {
                double factor = entries[at + column] / entries[origin[column] + column];
                pivot -= factor * entries[at + column];
                magnitude += Math.abs(factor * entries[at + column]);
                entries[at + column] = factor;
            }
            entries[at + row] = sign * (Math.max(0, sign * pivot) + LEAST_PIVOT * magnitude);
        }
        return true;
    }

    private double dot(int a, int b, int from, int to) {
        double even = 0;
        double odd = 0;
        int k = from;
        for (; k + 1 < to; k += 2) {
            even += entries[a + k] * entries[b + k];
            odd += entries[a + k + 1] * entries[b + k + 1];
        }
        return even + odd + (k < to ? entries[a + k] * entries[b + k] : 0);
    }

    /** Replaces a right-hand side by the solution. */
    void solve(double[] b) {
        for (int row = 0; row < first.length; row++) {
            double sum = b[row];
            for (int column = first[row]; column < row; column++) {
                sum -= entries[origin[row] + column] * b[column];
            }
            b[row] = sum;
        }
        for (int row = 0; row < first.length; row++) {
            b[row] /= entries[origin[row] + row];
        }
        for (int row = first.length - 1; row > 0; row--) {
            double value = b[row];
            for (int column = first[row]; column < row; column++) {
                b[column] -= entries[origin[row] + column] * value;
            }
        }
    }
}
