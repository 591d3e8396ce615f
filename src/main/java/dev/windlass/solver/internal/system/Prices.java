package dev.windlass.solver.internal.system;

import dev.windlass.model.Vector;
import java.util.List;

/**
 * What a schedule's constraints are worth, in the goal's unit. A price that is not defined is NaN.
 *
 * @param exact whether the problem is convex, so that these are its true duals; otherwise they are local
 * @param totalCap what one more unit of emission over the horizon would save
 * @param warnings what a reader of these prices should know
 */
public record Prices(boolean exact, double totalCap, List<OfPeriod> periods, List<String> warnings) {

    /** Prices are good to about so many digits of a typical one. */
    private static final int DIGITS = 7;

    /** The warning of prices that are NaN for want of work, and not because they are undefined. */
    public static final String LEFT_OPEN =
            "A range of prices fits in places, and the case is too large to find the next MW's there, so those prices are null.";

    /** Stands for the prices of a schedule that has none, because a cap on it is worth more than any finite price. */
    public static final Prices UNBOUNDED = new Prices(false, Double.POSITIVE_INFINITY, List.of(), List.of());

    public boolean unbounded() {
        return totalCap == Double.POSITIVE_INFINITY;
    }

    /** A price less the digits under the precision; NaN unless it is finite. */
    public static double rounded(double price, double typical) {
        double digits = Math.pow(10, DIGITS - Math.floor(Math.log10(typical)));
        return Double.isFinite(price) ? Math.rint(price * digits) / digits + 0.0 : Double.NaN;
    }

    /**
     * @param energy what one more MWh of demand adds; on a network, the buses' mean by demand
     * @param reserve what one more MW of required reserve adds, per hour
     * @param hourlyCap what one more unit of emission in the period would save
     * @param buses empty without a network
     * @param lines the limits that have a price
     */
    public record OfPeriod(double energy, double reserve, double hourlyCap, Vector buses, List<OfLine> lines) {}

    /**
     * @param outage the line whose loss the limit is for, or −1 for the intact network
     * @param price what one more MW of the limit would save, per hour. Limits that bind as one, such as twin circuits,
     *     share it, and save it only when all of them are raised
     */
    public record OfLine(int line, int outage, double price) {}
}
