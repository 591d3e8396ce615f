package dev.windlass.solver.internal.commitment.row;

import dev.windlass.solver.internal.commitment.plant.Plan;
import dev.windlass.solver.internal.commitment.plant.Plant;
import dev.windlass.solver.internal.commitment.plant.Tariff;

/** {@code −Σ emission ≥ −cap}: on the rate in one period, or on the total over the horizon. */
public final class EmissionRow extends Row {
    private final double weight;
    private final double margin;

    /**
     * @param error how far the true emission can lie above the plans'; they stay that much under the cap
     * @param weight MW per unit of emission, which brings the row to the size of the others
     */
    public EmissionRow(int period, double cap, double error, double weight) {
        super(period, weight * (error - cap));
        this.weight = weight;
        margin = weight * error;
    }

    @Override
    public double margin() {
        return margin;
    }

    @Override
    public double activity(Plant plant, Plan plan) {
        return plan.emissionRate.length == 0
                ? 0
                : -weight * (period == HORIZON ? plan.emission : plan.emissionRate[period]);
    }

    @Override
    public void pay(double price, Tariff tariff) {
        if (period == HORIZON) {
            tariff.emission += weight * price;
        } else {
            tariff.emissionRate[period] += weight * price;
        }
    }
}
