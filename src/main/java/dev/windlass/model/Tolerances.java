package dev.windlass.model;

/** How exactly a schedule must keep its constraints. */
public final class Tolerances {
    /** For the balance, limits, zones, ramps and the renewable allowance. */
    public static final double MW = 1e-6;

    /** In place of {@link #MW} where a case is not classic, and so may go to a linear solver. Also for MWh. */
    public static final double LINEAR_MW = 1e-5;

    /** For emission caps, as a share of the cap. */
    public static final double CAP_SHARE = 1e-9;

    private Tolerances() {}

    /** How exactly the schedules of this case keep their constraints. */
    public static double mw(DispatchCase dispatchCase) {
        return dispatchCase.isClassic() ? MW : LINEAR_MW;
    }

    /** The relative distance between a value and its bound. */
    public static double gap(double value, double bound) {
        return Math.abs(value - bound) / Math.max(Math.abs(value), 1e-9);
    }

    /** The same under a study's rules, since a reserve sized by risk takes even a classic case to a linear solver. */
    public static double mw(DispatchCase dispatchCase, OperatingRules rules) {
        return rules.firmMw() == null ? mw(dispatchCase) : LINEAR_MW;
    }
}
