package dev.windlass.solver.internal.linear;

import java.util.Arrays;
import java.util.BitSet;

/** Minimise {@code offset + cost·x}, with every column and every row between its bounds, which may be infinite. */
public final class LinearModel {
    private int columns;
    private double[] cost = new double[16];
    private double[] columnLow = new double[16];
    private double[] columnHigh = new double[16];
    private BitSet integers = new BitSet();
    private double offset;

    private int rows;
    private double[] rowLow = new double[16];
    private double[] rowHigh = new double[16];

    private int entries;
    private int[] entryRow = new int[16];
    private int[] entryColumn = new int[16];
    private double[] entryValue = new double[16];

    public int addColumn(double columnCost, double low, double high) {
        if (columns == cost.length) {
            cost = Arrays.copyOf(cost, grown(columns));
            columnLow = Arrays.copyOf(columnLow, cost.length);
            columnHigh = Arrays.copyOf(columnHigh, cost.length);
        }
        cost[columns] = columnCost;
        setColumnBounds(columns, low, high);
        return columns++;
    }

    public int addBinary(double columnCost) {
        integers.set(columns);
        return addColumn(columnCost, 0, 1);
    }

    public int addRow(double low, double high) {
        if (rows == rowLow.length) {
            rowLow = Arrays.copyOf(rowLow, grown(rows));
            rowHigh = Arrays.copyOf(rowHigh, rowLow.length);
        }
        setRowBounds(rows, low, high);
        return rows++;
    }

    /** Entries may come in any order, and those at one place add up. */
    public void add(int row, int column, double coefficient) {
        if (coefficient == 0) {
            return;
        }
        if (entries == entryRow.length) {
            entryRow = Arrays.copyOf(entryRow, grown(entries));
            entryColumn = Arrays.copyOf(entryColumn, entryRow.length);
            entryValue = Arrays.copyOf(entryValue, entryRow.length);
        }
        entryRow[entries] = row;
        entryColumn[entries] = column;
        entryValue[entries++] = coefficient;
    }

    /** Adds a constant to a row's sum, by moving its bounds. */
    public void addConstant(int row, double constant) {
        setRowBounds(row, rowLow[row] - constant, rowHigh[row] - constant);
    }

    public void addCost(int column, double more) {
        cost[column] += more;
    }

    public void addOffset(double more) {
        offset += more;
    }

    public void setColumnBounds(int column, double low, double high) {
        columnLow[column] = low;
        columnHigh[column] = high;
    }

    public void setRowBounds(int row, double low, double high) {
        rowLow[row] = low;
        rowHigh[row] = high;
    }

    public LinearModel copy() {
        LinearModel copy = new LinearModel();
        copy.columns = columns;
        copy.cost = cost.clone();
        copy.columnLow = columnLow.clone();
        copy.columnHigh = columnHigh.clone();
        copy.integers = (BitSet) integers.clone();
        copy.offset = offset;
        copy.rows = rows;
        copy.rowLow = rowLow.clone();
        copy.rowHigh = rowHigh.clone();
        copy.entries = entries;
        copy.entryRow = entryRow.clone();
        copy.entryColumn = entryColumn.clone();
        copy.entryValue = entryValue.clone();
        return copy;
    }

    /** {@code A·x}. */
    public double[] rowSums(double[] x) {
        double[] sums = new double[rows];
        for (int k = 0; k < entries; k++) {
            sums[entryRow[k]] += entryValue[k] * x[entryColumn[k]];
        }
        return sums;
    }

    /** {@code cost − Aᵀ·y}. */
    public double[] reducedCosts(double[] y) {
        double[] reduced = Arrays.copyOf(cost, columns);
        for (int k = 0; k < entries; k++) {
            reduced[entryColumn[k]] -= entryValue[k] * y[entryRow[k]];
        }
        return reduced;
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return rows;
    }

    public int entries() {
        return entries;
    }

    public double offset() {
        return offset;
    }

    public double cost(int column) {
        return cost[column];
    }

    public double columnLow(int column) {
        return columnLow[column];
    }

    public double columnHigh(int column) {
        return columnHigh[column];
    }

    public boolean isInteger(int column) {
        return integers.get(column);
    }

    public int integerCount() {
        return integers.cardinality();
    }

    public double rowLow(int row) {
        return rowLow[row];
    }

    public double rowHigh(int row) {
        return rowHigh[row];
    }

    public int entryRow(int entry) {
        return entryRow[entry];
    }

    public int entryColumn(int entry) {
        return entryColumn[entry];
    }

    public double entryValue(int entry) {
        return entryValue[entry];
    }

    private static int grown(int length) {
        return length + length / 2;
    }
}
