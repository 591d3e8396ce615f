package dev.windlass.solver.internal.commitment.master;

import java.util.Arrays;

/**
 * The dense inverse of the working basis: an array for each shared row, with an entry for each position. Stored this way, a
 * solve and an update both add multiples of whole arrays, which the processor does several entries at a time.
 */
final class BasisInverse {
    /** Anything smaller is rounding; dropping it keeps the inverse sparse. */
    private static final double NEGLIGIBLE = 1e-14;

    /** An update by index wins while at most one in this many entries moves. */
    private static final int SPARSE_SHARE = 6;

    private static final int ENTRIES_PER_STEP = 4;

    final int size;

    /** How fast each basic variable falls as the last solved one rises, and the positions where that is not 0. */
    final double[] direction;

    final int[] moving;
    int movingCount;
    long work;

    private final double[][] byRow;
    private final int[] nonZero;

    /** Starts as the identity. */
    BasisInverse(int size) {
        this.size = size;
        byRow = new double[size][size];
        direction = new double[size];
        moving = new int[size];
        nonZero = new int[size];
        reset();
    }

    void reset() {
        for (int j = 0; j < size; j++) {
            Arrays.fill(byRow[j], 0);
            byRow[j][j] = 1;
        }
    }

    void solve(int[] rows, double[] entries, int count) {
        Arrays.fill(direction, 0);
        for (int k = 0; k < count; k++) {
            addMultiple(direction, entries[k], byRow[rows[k]]);
        }
        movingCount = 0;
        for (int i = 0; i < size; i++) {
            if (Math.abs(direction[i]) > NEGLIGIBLE) {
                moving[movingCount++] = i;
            } else {
                direction[i] = 0;
            }
        }
        work += (long) size * (count / ENTRIES_PER_STEP + 2);
    }

    /** Puts the last solved variable at a position, and moves the prices so that its reduced cost becomes 0. */
    void pivot(int position, double reducedCost, double[] prices) {
        double scale = 1 / direction[position];
        boolean sparse = movingCount * SPARSE_SHARE < size;
        for (int j = 0; j < size; j++) {
            double[] entries = byRow[j];
            double pivoted = entries[position] * scale;
            if (Math.abs(pivoted) > NEGLIGIBLE) {
                if (sparse) {
                    for (int k = 0; k < movingCount; k++) {
                        entries[moving[k]] -= pivoted * direction[moving[k]];
                    }
                } else {
                    addMultiple(entries, -pivoted, direction);
                }
                entries[position] = pivoted;
                prices[j] += reducedCost * pivoted;
                work += 8 + (sparse ? movingCount : size / ENTRIES_PER_STEP);
            } else {
                entries[position] = 0;
            }
        }
        work += 2L * size;
    }

    /** For a basic column that changes sign. */
    void negate(int position) {
        for (double[] entries : byRow) {
            entries[position] = -entries[position];
        }
    }

    /** For the basic column at {@code from}, when the one at {@code position} has been added to it. */
    void subtract(int position, int from) {
        for (double[] entries : byRow) {
            entries[position] -= entries[from];
        }
        work += 2L * size;
    }

    /** Moves the prices so that the basic variables earn this much more. */
    void movePrices(double[] amounts, double[] prices) {
        int count = 0;
        for (int i = 0; i < size; i++) {
            if (amounts[i] != 0) {
                nonZero[count++] = i;
            }
        }
        for (int j = 0; j < size; j++) {
            double[] entries = byRow[j];
            double sum = 0;
            for (int k = 0; k < count; k++) {
                sum += amounts[nonZero[k]] * entries[nonZero[k]];
            }
            prices[j] += sum;
        }
        work += (long) size * count / 2;
    }

    private static void addMultiple(double[] to, double factor, double[] from) {
        for (int i = 0; i < to.length; i++) {
            to[i] += factor * from[i];
        }
    }
}
