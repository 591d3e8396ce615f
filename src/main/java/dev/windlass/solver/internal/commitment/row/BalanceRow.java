package dev.windlass.solver.internal.commitment.row;

import dev.windlass.solver.internal.commitment.plant.Offer;
import dev.windlass.solver.internal.commitment.plant.Plan;
import dev.windlass.solver.internal.commitment.plant.Plant;
import dev.windlass.solver.internal.commitment.plant.Tariff;

/** {@code Σ share(site)·output = demand}, for one island in one period. */
public final class BalanceRow extends Row {
    private final double[] shares;

    /** @param shares for each site: 1 within the island, and for a link what it brings in */
    public BalanceRow(int period, double demandMw, double[] shares) {
        super(period, demandMw);
        this.shares = shares;
    }

    @Override
    public boolean isEquality() {
        return true;
    }

    @Override
    public double activity(Plant plant, Plan plan) {
        return plant.site() == Offer.NOWHERE ? 0 : shares[plant.site()] * plan.mw[period - plan.firstPeriod];
    }

    @Override
    public void pay(double price, Tariff tariff) {
        tariff.payForEnergy(period, price, shares);
    }
}
