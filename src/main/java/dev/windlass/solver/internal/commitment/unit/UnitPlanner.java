package dev.windlass.solver.internal.commitment.unit;

import dev.windlass.solver.internal.commitment.plant.Fixing;
import dev.windlass.solver.internal.commitment.plant.Plan;
import dev.windlass.solver.internal.commitment.plant.Planner;
import dev.windlass.solver.internal.commitment.plant.Tariff;
import org.jspecify.annotations.Nullable;

/**
 * Plans a unit in up to three passes: each period alone ({@link PricedPeriods}), backwards without ramps ({@link CostsToGo}),
 * and, only if ramps can bind and a better plan may exist, forwards with them ({@link RampedRuns}).
 */
public final class UnitPlanner implements Planner<ThermalUnit> {
    private static final int WORK_PER_PERIOD = 40;
    private static final int WORK_PER_CORNER = 15;

    private final PricedPeriods priced;
    private final CostsToGo toGo;
    private final RampedRuns ramped;
    private final byte[] status;
    private final double[] x;
    private long periodsPriced;

    public UnitPlanner(int periods) {
        priced = new PricedPeriods(periods);
        toGo = new CostsToGo(priced, periods);
        ramped = new RampedRuns(priced, toGo);
        status = new byte[periods];
        x = new double[periods];
    }

    @Override
    public @Nullable Plan cheapest(ThermalUnit unit, Fixing fixing, Tariff tariff, double limit) {
        periodsPriced += unit.periods;
        priced.price(unit, fixing, tariff);
        if (toGo.solve(unit) >= limit) {
            return null;
        }
        if (unit.rampLimited()) {
            return ramped.solve(unit, limit, status, x) ? unit.plan(status, x) : null;
        }
        toGo.trace(unit, status);
        for (int t = 0; t < unit.periods; t++) {
            x[t] = priced.bestMw(t, status[t]);
        }
        return unit.plan(status, x);
    }

    @Override
    public long work() {
        return WORK_PER_PERIOD * periodsPriced + WORK_PER_CORNER * ramped.cornersMade;
    }
}
