package dev.windlass.solver.internal.commitment.row;

import dev.windlass.solver.internal.commitment.plant.Offer;
import dev.windlass.solver.internal.commitment.plant.Plan;
import dev.windlass.solver.internal.commitment.plant.Plant;
import dev.windlass.solver.internal.commitment.plant.Tariff;

/** {@code Σ sources − renewable output = 0} in one period: on a network, what ties the sources to their joint cost and reserve. */
public final class SourcesRow extends Row {

    public SourcesRow(int period) {
        super(period, 0);
    }

    @Override
    public boolean isEquality() {
        return true;
    }

    @Override
    public double activity(Plant plant, Plan plan) {
        if (plant instanceof Offer offer) {
            return offer.product == Offer.Product.SOURCE
                    ? plan.mw[0]
                    : offer.product == Offer.Product.RENEWABLES ? -plan.mw[0] : 0;
        }
        return 0;
    }

    /** No unit or store has a part in it. */
    @Override
    public void pay(double price, Tariff tariff) {}
}
