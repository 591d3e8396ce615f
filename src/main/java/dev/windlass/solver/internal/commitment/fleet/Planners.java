package dev.windlass.solver.internal.commitment.fleet;

import dev.windlass.solver.internal.commitment.plant.Fixing;
import dev.windlass.solver.internal.commitment.plant.Plan;
import dev.windlass.solver.internal.commitment.plant.Planner;
import dev.windlass.solver.internal.commitment.plant.Plant;
import dev.windlass.solver.internal.commitment.plant.Tariff;
import dev.windlass.solver.internal.commitment.store.StorePlanner;
import dev.windlass.solver.internal.commitment.store.StorePlant;
import dev.windlass.solver.internal.commitment.unit.ThermalUnit;
import dev.windlass.solver.internal.commitment.unit.UnitPlanner;
import org.jspecify.annotations.Nullable;

/** Hands a unit or a store to its planner. */
public final class Planners implements Planner<Plant> {
    private final UnitPlanner units;
    private final StorePlanner stores;

    public Planners(int periods) {
        units = new UnitPlanner(periods);
        stores = new StorePlanner(periods);
    }

    @Override
    public @Nullable Plan cheapest(Plant plant, Fixing fixing, Tariff tariff, double limit) {
        return plant instanceof ThermalUnit unit
                ? units.cheapest(unit, fixing, tariff, limit)
                : stores.cheapest((StorePlant) plant, fixing, tariff, limit);
    }

    @Override
    public long work() {
        return units.work() + stores.work();
    }
}
