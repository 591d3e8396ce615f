package dev.windlass.solver.internal.commitment.master;

/** A variable of the master, with its entries in the shared rows. */
abstract class Variable {
    static final int OUT = -1;
    static final int KEY = -2;

    /** Its place in the working basis, or {@link #OUT} or {@link #KEY}. */
    int position = OUT;

    double value;
    int[] rows = {};
    double[] entries = {};
    int size;

    /** One over the length of its edge, roughly: what makes reduced costs comparable. */
    double steepness = 1;

    /** Also brings the entries up to date. */
    abstract double cost();

    final double earnings(double[] prices) {
        double sum = 0;
        for (int k = 0; k < size; k++) {
            sum += prices[rows[k]] * entries[k];
        }
        return sum;
    }

    final double reducedCost(double[] prices) {
        return cost() - earnings(prices);
    }
}
