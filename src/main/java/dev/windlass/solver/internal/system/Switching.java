package dev.windlass.solver.internal.system;

import dev.windlass.model.internal.Commitment;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * A unit's commitment rules, counted in periods.
 *
 * @param heldPeriods for how many first periods its up or down time keeps it as it was. An outage ends an up time
 * @param minUpPeriods at least 1, as is {@code minDownPeriods}
 * @param tiers the start costs by rising time off and cost; at least one, and the first from no time off
 * @param startLimitMw infinite when there is none, as is {@code stopLimitMw}
 */
public record Switching(
        boolean initiallyOn,
        int heldPeriods,
        int minUpPeriods,
        int minDownPeriods,
        List<Tier> tiers,
        double stopCost,
        double startEmission,
        double startLimitMw,
        double stopLimitMw) {

    /** Times that differ by less than this are the same. */
    private static final double ROUNDING_HOURS = 1e-9;

    /** Longer than any horizon, and safe to add to a period's index. */
    private static final int FOREVER = 1 << 28;

    /**
     * @param afterPeriodsOff the time off from which the cost applies, for a unit that went off within the horizon
     * @param fromPeriod the period from which it applies, for a unit that has been off since before the horizon
     */
    public record Tier(int afterPeriodsOff, int fromPeriod, double cost) {}

    public static Switching of(Commitment rules, double hours) {
        double since = Objects.requireNonNullElse(rules.initialHours(), Double.POSITIVE_INFINITY);
        List<Tier> tiers = new ArrayList<>();
        for (Commitment.StartCost start : rules.startCosts()) {
            double after = tiers.isEmpty() ? 0 : start.afterHoursOff();
            tiers.add(new Tier(periods(after, hours), periods(after - since, hours), start.cost()));
        }
        return new Switching(
                rules.initiallyOn(),
                periods((rules.initiallyOn() ? rules.minUpHours() : rules.minDownHours()) - since, hours),
                Math.max(1, periods(rules.minUpHours(), hours)),
                Math.max(1, periods(rules.minDownHours(), hours)),
                tiers.isEmpty() ? List.of(new Tier(0, 0, 0)) : List.copyOf(tiers),
                rules.stopCost(),
                rules.startEmission(),
                Objects.requireNonNullElse(rules.startLimitMw(), Double.POSITIVE_INFINITY),
                Objects.requireNonNullElse(rules.stopLimitMw(), Double.POSITIVE_INFINITY));
    }

    /** Free to start and stop in any period. */
    public Switching withoutRestrictions() {
        double none = Double.POSITIVE_INFINITY;
        return new Switching(initiallyOn, 0, 1, 1, tiers, stopCost, startEmission, none, none);
    }

    private static int periods(double duration, double hours) {
        return (int) Math.max(0, Math.min(FOREVER, Math.ceil((duration - ROUNDING_HOURS) / hours)));
    }

    /** @param offSince the first period of the time off that the start ends; negative if that began before the horizon */
    public double startCost(int period, int offSince) {
        double cost = 0;
        for (Tier tier : tiers) {
            if (offSince < 0 ? period >= tier.fromPeriod : period - offSince >= tier.afterPeriodsOff) {
                cost = tier.cost;
            }
        }
        return cost;
    }
}
