package dev.windlass.solver.internal.commitment.row;

import dev.windlass.solver.internal.commitment.plant.Plan;
import dev.windlass.solver.internal.commitment.plant.Plant;
import dev.windlass.solver.internal.commitment.plant.Tariff;

/** {@code Σ headroom ≥ reserve}, in one period. */
public final class ReserveRow extends Row {

    public ReserveRow(int period, double reserveMw) {
        super(period, reserveMw);
    }

    @Override
    public double activity(Plant plant, Plan plan) {
        return plan.headroomMw[period - plan.firstPeriod];
    }

    @Override
    public void pay(double price, Tariff tariff) {
        tariff.reserve[period] += price;
    }
}
