package dev.windlass.solver.horizon.internal.cells;

import java.util.Arrays;

/** Prices on the constraints that couple cells. Any values with caps' prices not negative give a valid bound. */
public final class Multipliers {
    /** Per MW of demand, by period. */
    public final double[] balance;

    /** Per unit of emission, by period. */
    public final double[] hourlyCap;

    /** Per MW of rise into a cell from the period before. */
    public final double[] ramp;

    public double totalCap;

    public Multipliers(int periods, int units) {
        this(new double[periods], new double[periods], new double[periods * units], 0);
    }

    private Multipliers(double[] balance, double[] hourlyCap, double[] ramp, double totalCap) {
        this.balance = balance;
        this.hourlyCap = hourlyCap;
        this.ramp = ramp;
        this.totalCap = totalCap;
    }

    public Multipliers periods(int from, int to) {
        int units = ramp.length / balance.length;
        return new Multipliers(
                Arrays.copyOfRange(balance, from, to),
                Arrays.copyOfRange(hourlyCap, from, to),
                Arrays.copyOfRange(ramp, from * units, to * units),
                totalCap);
    }

    public Multipliers copy() {
        return periods(0, balance.length);
    }
}
