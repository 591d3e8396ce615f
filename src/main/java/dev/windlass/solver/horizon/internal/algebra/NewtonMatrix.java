package dev.windlass.solver.horizon.internal.algebra;

import dev.windlass.solver.Control;

/**
 * The matrix {@code [H Aᵀ; A −E]} of a Newton step. H is a chain of springs for each unit: every cell is tied to the
 * ground, and to the cell before it. A holds the gradients of the balances and caps, and E is diagonal.
 */
public final class NewtonMatrix {
    /** The kinds of {@link #gradient}. */
    public static final int BALANCE = 0;

    public static final int EMISSION = 1;

    final int units;
    final int periods;
    final int rowsPerPeriod;
    public final boolean hasTotalCap;
    public final double[] ground;
    public final double[] link;

    /** The gradients, by cell, of a period's balance and of its emission. */
    public final double[][] gradient;

    public final double[] softness;

    /** A way to solve with the matrix. */
    interface Factors {
        /** Factorises the matrix as it now stands; false if stopped. */
        boolean factorise(Control control);

        /** Replaces the right-hand sides of the cells and of the coupling rows by the solution. */
        void solve(double[] cells, double[] rows);
    }

    public NewtonMatrix(int units, int periods, int rowsPerPeriod, boolean hasTotalCap) {
        this.units = units;
        this.periods = periods;
        this.rowsPerPeriod = rowsPerPeriod;
        this.hasTotalCap = hasTotalCap;
        ground = new double[units * periods];
        link = new double[units * periods];
        gradient = new double[2][units * periods];
        softness = new double[rowsPerPeriod * periods + (hasTotalCap ? 1 : 0)];
    }

    /** {@code rows += sign·A·cells}. */
    void addRowProducts(double sign, double[] cells, double[] rows) {
        for (int t = 0; t < periods; t++) {
            rows[t * rowsPerPeriod] += sign * periodProduct(BALANCE, t, cells);
            if (rowsPerPeriod == 2 || hasTotalCap) {
                double emission = sign * periodProduct(EMISSION, t, cells);
                if (rowsPerPeriod == 2) {
                    rows[2 * t + 1] += emission;
                }
                if (hasTotalCap) {
                    rows[rows.length - 1] += emission;
                }
            }
        }
    }

    private double periodProduct(int kind, int t, double[] cells) {
        double[] slopes = gradient[kind];
        double sum = 0;
        for (int c = t * units; c < (t + 1) * units; c++) {
            sum += slopes[c] * cells[c];
        }
        return sum;
    }

    /** {@code cells += sign·Aᵀ·rows}. */
    void addCellProducts(double sign, double[] rows, double[] cells) {
        for (int t = 0; t < periods; t++) {
            double balance = sign * rows[t * rowsPerPeriod];
            double caps =
                    sign * ((rowsPerPeriod == 2 ? rows[2 * t + 1] : 0) + (hasTotalCap ? rows[rows.length - 1] : 0));
            for (int c = t * units; c < (t + 1) * units; c++) {
                cells[c] += balance * gradient[BALANCE][c] + caps * gradient[EMISSION][c];
            }
        }
    }
}
