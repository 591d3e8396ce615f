package dev.windlass.solver.internal.linear.child;

import dev.windlass.solver.internal.linear.Wire;
import java.io.IOException;
import java.util.Arrays;

/** A model as HiGHS takes it: the matrix by columns, with one entry at each place. */
final class PackedModel {
    final double offset;
    final double[] cost;
    final double[] columnLow;
    final double[] columnHigh;

    /** 1 for an integer column, otherwise 0. */
    final int[] integer;

    final double[] rowLow;
    final double[] rowHigh;

    /** Column {@code j} has the entries from {@code start[j]} up to {@code start[j + 1]}. */
    final int[] start;

    final int[] index;
    final double[] value;

    /** Reads what {@code Protocol.writeModel} wrote. */
    PackedModel(Wire wire) throws IOException {
        offset = wire.readDouble();
        cost = wire.readDoubles();
        columnLow = wire.readDoubles();
        columnHigh = wire.readDoubles();
        integer = wire.readInts();
        rowLow = wire.readDoubles();
        rowHigh = wire.readDoubles();
        int[] entryRow = wire.readInts();
        start = new int[cost.length + 1];
        index = new int[entryRow.length];
        value = new double[entryRow.length];
        sortByColumn(entryRow, wire.readInts(), wire.readDoubles());
        addUpDuplicates();
    }

    int columns() {
        return cost.length;
    }

    int rows() {
        return rowLow.length;
    }

    boolean hasIntegers() {
        return Arrays.stream(integer).anyMatch(flag -> flag == 1);
    }

    double objective(double[] x) {
        double sum = offset;
        for (int column = 0; column < columns(); column++) {
            sum += cost[column] * x[column];
        }
        return sum;
    }

    /** Whether the point is within every bound, integer or not. NaN is not. */
    boolean admits(double[] x, double tolerance) {
        double[] sums = new double[rows()];
        for (int column = 0; column < columns(); column++) {
            for (int k = start[column]; k < start[column + 1]; k++) {
                sums[index[k]] += value[k] * x[column];
            }
        }
        return within(x, columnLow, columnHigh, tolerance) && within(sums, rowLow, rowHigh, tolerance);
    }

    private static boolean within(double[] values, double[] low, double[] high, double tolerance) {
        for (int i = 0; i < values.length; i++) {
            if (!(values[i] >= low[i] - tolerance && values[i] <= high[i] + tolerance)) {
                return false;
            }
        }
        return true;
    }

    /** A counting sort, which keeps the order within a column. */
    private void sortByColumn(int[] entryRow, int[] entryColumn, double[] entryValue) {
        for (int column : entryColumn) {
            start[column + 1]++;
        }
        for (int column = 0; column < columns(); column++) {
            start[column + 1] += start[column];
        }
        int[] next = start.clone();
        for (int k = 0; k < entryRow.length; k++) {
            int place = next[entryColumn[k]]++;
            index[place] = entryRow[k];
            value[place] = entryValue[k];
        }
    }

    private void addUpDuplicates() {
        int[] latestPlace = new int[rows()];
        Arrays.fill(latestPlace, -1);
        int kept = 0;
        for (int column = 0; column < columns(); column++) {
            int from = start[column];
            start[column] = kept;
            for (int k = from; k < start[column + 1]; k++) {
                int row = index[k];
                if (latestPlace[row] >= start[column]) {
                    value[latestPlace[row]] += value[k];
                } else {
                    latestPlace[row] = kept;
                    index[kept] = row;
                    value[kept++] = value[k];
                }
            }
        }
        start[columns()] = kept;
    }
}
