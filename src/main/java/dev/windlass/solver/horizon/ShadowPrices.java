package dev.windlass.solver.horizon;

import dev.windlass.solver.Control;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import dev.windlass.solver.horizon.internal.prices.LocalPrices;
import dev.windlass.solver.internal.system.Prices;
import dev.windlass.solver.internal.system.ProfitPrices;
import org.jspecify.annotations.Nullable;

/**
 * The prices of a schedule, with every unit held in its valve segment and between its zones. Where a range of prices
 * fits, each is that of the next MW in its own period, or of a looser cap. A price that is not defined is NaN.
 */
public final class ShadowPrices {
    private final Prices prices;

    private ShadowPrices(Prices prices) {
        this.prices = prices;
    }

    /**
     * @param gap how much of its value a local move may still gain for the schedule to count as a local optimum
     * @return null if it is not one, if its prices could not be found, or if stopped
     */
    public static @Nullable ShadowPrices of(
            Problem problem, Goal goal, Dispatch dispatch, double gap, Control control) {
        Prices prices = LocalPrices.of(problem, goal, dispatch, gap, control).prices();
        return prices == null || prices.unbounded()
                ? null
                : new ShadowPrices(ProfitPrices.of(prices, problem, goal, dispatch));
    }

    /** What one more MWh of demand adds to the cost, or to the emission where that is the goal. */
    public double energy(int period) {
        return prices.periods().get(period).energy();
    }

    /** What one more unit of emission in the period would save. */
    public double hourlyCap(int period) {
        return prices.periods().get(period).hourlyCap();
    }

    public double totalCap() {
        return prices.totalCap();
    }

    /** Whether the problem is convex, so that these are its true duals. */
    public boolean exact() {
        return prices.exact();
    }
}
