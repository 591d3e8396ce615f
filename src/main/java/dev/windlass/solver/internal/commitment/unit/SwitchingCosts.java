package dev.windlass.solver.internal.commitment.unit;

import dev.windlass.solver.internal.commitment.plant.Valuation;
import dev.windlass.solver.internal.system.Switching;
import java.util.Arrays;

/** What the goal charges for a unit's starts and stops, as tables. */
final class SwitchingCosts {
    final double stop;

    /** From this time off on, a start costs no more. */
    final int coldAfterPeriods;

    private final double[] byPeriodsOff;
    private final double[] firstStartByPeriod;

    SwitchingCosts(Switching switching, int periods, Valuation valuation) {
        double emission = valuation.goal().emissionWeight() * switching.startEmission() / valuation.costUnit();
        stop = valuation.perMoney() * switching.stopCost();
        coldAfterPeriods = Math.min(
                periods, switching.tiers().get(switching.tiers().size() - 1).afterPeriodsOff());
        byPeriodsOff = new double[periods + 1];
        firstStartByPeriod = new double[periods];
        Arrays.setAll(byPeriodsOff, off -> emission + valuation.perMoney() * switching.startCost(off, 0));
        Arrays.setAll(firstStartByPeriod, t -> emission + valuation.perMoney() * switching.startCost(t, -1));
    }

    /** Never falls as the period rises. {@code offSince} is negative for a unit that has been off since before the horizon. */
    double start(int period, int offSince) {
        return offSince < 0 ? firstStartByPeriod[period] : byPeriodsOff[period - offSince];
    }

    /** No period's start or stop costs more. */
    double ceiling() {
        double start =
                Math.max(byPeriodsOff[byPeriodsOff.length - 1], firstStartByPeriod[firstStartByPeriod.length - 1]);
        return Math.max(0, Math.max(start, stop));
    }
}
