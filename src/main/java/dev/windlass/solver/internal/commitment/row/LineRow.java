package dev.windlass.solver.internal.commitment.row;

import dev.windlass.solver.internal.commitment.plant.Offer;
import dev.windlass.solver.internal.commitment.plant.Plan;
import dev.windlass.solver.internal.commitment.plant.Plant;
import dev.windlass.solver.internal.commitment.plant.Tariff;
import org.jspecify.annotations.Nullable;

/** {@code overload − side·Σ shiftFactor(site)·output ≥ side·(the flow without any output) − limit}: one side of one limit. */
public final class LineRow extends Row {
    private final int side;
    private final double[] shiftFactors;
    private final @Nullable Offer overload;

    /**
     * @param side 1 for the flow's upper limit, −1 for its lower
     * @param overload null for a hard limit. A line's rows in one period share it
     */
    public LineRow(
            int period, int side, double[] shiftFactors, double baseFlowMw, double limitMw, @Nullable Offer overload) {
        super(period, side * baseFlowMw - limitMw);
        this.side = side;
        this.shiftFactors = shiftFactors;
        this.overload = overload;
    }

    @Override
    public double activity(Plant plant, Plan plan) {
        double mw = plan.mw[period - plan.firstPeriod];
        if (plant.site() == Offer.NOWHERE) {
            return plant == overload ? mw : 0;
        }
        return -side * shiftFactors[plant.site()] * mw;
    }

    @Override
    public void pay(double price, Tariff tariff) {
        tariff.payForEnergy(period, -side * price, shiftFactors);
    }
}
