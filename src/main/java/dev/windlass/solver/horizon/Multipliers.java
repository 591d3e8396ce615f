package dev.windlass.solver.horizon;

import java.util.Arrays;

/** Prices on the constraints that couple cells. Any values with caps' prices not negative give a valid bound. */
final class Multipliers {
    /** Per MW of demand, by period. */
    final double[] balance;

    /** Per unit of emission, by period. */
    final double[] hourlyCap;

    /** Per MW of rise into a cell from the period before. */
    final double[] ramp;

    double totalCap;

    Multipliers(int periods, int units) {
        this(new double[periods], new double[periods], new double[periods * units], 0);
    }

    private Multipliers(double[] balance, double[] hourlyCap, double[] ramp, double totalCap) {
        this.balance = balance;
        this.hourlyCap = hourlyCap;
        this.ramp = ramp;
        this.totalCap = totalCap;
    }

    Multipliers periods(int from, int to) {
        int units = ramp.length / balance.length;
        return new Multipliers(
                Arrays.copyOfRange(balance, from, to),
                Arrays.copyOfRange(hourlyCap, from, to),
                Arrays.copyOfRange(ramp, from * units, to * units),
                totalCap);
    }

    Multipliers copy() {
        return periods(0, balance.length);
    }
}
