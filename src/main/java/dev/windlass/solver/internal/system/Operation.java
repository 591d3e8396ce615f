package dev.windlass.solver.internal.system;

/** What a schedule decides in one period beside the units' and the renewables' output. Its maker fills it once. */
public final class Operation {
    public final boolean[] on;

    /** Discharge is positive. */
    public final double[] storageMw;

    /** At the period's end. */
    public final double[] storedMwh;

    /** These three are empty without a network. */
    public final double[] sourcesMw;

    public final double[] linksMw;
    public final double[] busUnservedMw;

    public double unservedMw;
    public double reserveShortMw;

    /** Each line's greatest excess in any state, summed over the lines. */
    public double overloadMw;

    public Operation(int units, int stores, int sources, int links, int buses) {
        on = new boolean[units];
        storageMw = new double[stores];
        storedMwh = new double[stores];
        sourcesMw = new double[sources];
        linksMw = new double[links];
        busUnservedMw = new double[buses];
    }
}
