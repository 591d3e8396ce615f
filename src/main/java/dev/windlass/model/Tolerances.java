package dev.windlass.model;

/** How exactly a schedule must keep its constraints. */
public final class Tolerances {
    /** For the balance, limits, zones, ramps and the renewable allowance. */
    public static final double MW = 1e-6;

    /** For emission caps, as a share of the cap. */
    public static final double CAP_SHARE = 1e-9;

    private Tolerances() {}

    /** The relative distance between a value and its bound. */
    public static double gap(double value, double bound) {
        return Math.abs(value - bound) / Math.max(Math.abs(value), 1e-9);
    }
}
