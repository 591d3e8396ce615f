package dev.windlass.solver.internal.commitment.row;

import dev.windlass.solver.internal.commitment.plant.Offer;
import dev.windlass.solver.internal.commitment.plant.Plan;
import dev.windlass.solver.internal.commitment.plant.Plant;
import dev.windlass.solver.internal.commitment.plant.Status;
import dev.windlass.solver.internal.commitment.plant.Tariff;

/** {@code Σ amount(unit, status) + shortage ≥ need} in one period: true of every schedule, but not of every mix of plans. */
public final class CutRow extends Row {
    private final double[] amounts;

    /** @param amounts by kind of unit and status; 0 for off */
    public CutRow(int period, double need, double[] amounts) {
        super(period, need);
        this.amounts = amounts;
    }

    @Override
    public double activity(Plant plant, Plan plan) {
        if (plant instanceof Offer offer) {
            return offer.isShortage() ? plan.mw[0] : 0;
        }
        return amounts[plant.kind() * Status.COUNT + plan.status[period]];
    }

    @Override
    public void pay(double price, Tariff tariff) {
        tariff.premiums.add(new Tariff.Premium(period, price, amounts));
    }
}
