package dev.windlass.solver.internal.commitment.plant;

import java.util.BitSet;

/**
 * What one plant does over consecutive periods. Its maker fills it once; after that, twins and threads share it. The arrays
 * begin at {@link #firstPeriod}, which is 0 for all but an {@link Offer}.
 */
public final class Plan {
    private static final double[] NONE = {};

    public final int firstPeriod;
    public final double[] mw;
    public final double[] headroomMw;
    public final byte[] status;

    /** The periods in which a unit is on, or a store discharges. */
    public final BitSet on = new BitSet();

    /** The periods in which a unit is off, or a store charges. */
    public final BitSet off = new BitSet();

    /** In the fleet's unit of cost. */
    public double cost;

    /** Per hour. Empty unless an emission cap needs it. */
    public double[] emissionRate = NONE;

    /** Over the horizon, with starts. */
    public double emission;

    public Plan(int firstPeriod, int periods) {
        this.firstPeriod = firstPeriod;
        mw = new double[periods];
        headroomMw = new double[periods];
        status = new byte[periods];
    }
}
