package dev.windlass.solver.internal.system;

import dev.windlass.model.Tolerances;
import dev.windlass.model.Vector;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Period;
import dev.windlass.solver.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Under profit, the goal charges renewables and stores the market price, for the sales that the units lose to them. A
 * balance's multiplier holds that charge, which is no cost. Where spilled renewables give the next MW, it is taken out.
 */
public final class ProfitPrices {
    /** A price within this fraction of the market's is the market's. */
    private static final double SAME_PRICE = 1e-6;

    private ProfitPrices() {}

    /** The same prices, for a goal without revenue. */
    public static Prices of(Prices prices, Problem problem, Goal goal, Dispatch dispatch) {
        if (goal.revenueWeight() == 0) {
            return prices;
        }
        List<Prices.OfPeriod> periods = new ArrayList<>();
        boolean anySpilled = false;
        boolean allFree = true;
        for (int t = 0; t < problem.periodCount(); t++) {
            Period period = problem.period(t);
            Prices.OfPeriod given = prices.periods().get(t);
            boolean spilled = dispatch.renewableMw()[t] < period.renewableMaxMw() - Tolerances.MW;
            boolean free = spilled && isAllAt(given, goal.renewablePrice(period));
            periods.add(free ? withFreeEnergy(given) : given);
            anySpilled |= free || (spilled && dispatch.renewableMw()[t] > period.renewableMinMw() + Tolerances.MW);
            allFree &= free;
        }
        List<String> warnings = new ArrayList<>(prices.warnings());
        if (!allFree && (anySpilled || !problem.stores().isEmpty())) {
            warnings.add(
                    "Under a profit objective, a price above or below 0 can hold more than cost: where the next MWh"
                            + " changes what stores or curtailed renewables give, it includes the sales that the units lose to them.");
        }
        return new Prices(prices.exact(), prices.totalCap(), periods, warnings);
    }

    private static boolean isAllAt(Prices.OfPeriod prices, double market) {
        return DoubleStream.concat(
                        DoubleStream.of(prices.energy()),
                        Arrays.stream(prices.buses().toArray()))
                .allMatch(price -> Math.abs(price - market) <= SAME_PRICE * Math.abs(market));
    }

    private static Prices.OfPeriod withFreeEnergy(Prices.OfPeriod prices) {
        return new Prices.OfPeriod(
                0,
                prices.reserve(),
                prices.hourlyCap(),
                Vector.of(new double[prices.buses().size()]),
                prices.lines());
    }
}
