package dev.windlass.solver;

import dev.windlass.model.Objective;

/** What is minimised: {@code costWeight·cost + emissionWeight·emission − revenueWeight·revenue}, over the horizon. */
public record Goal(double costWeight, double emissionWeight, double revenueWeight) {
    public static final Goal COST = new Goal(1, 0, 0);
    public static final Goal EMISSION = new Goal(0, 1, 0);

    /** Profit, negated. */
    public static final Goal LOST_PROFIT = new Goal(1, 0, 1);

    /** The objective's only goal, or the one that its front trades against emission. */
    public static Goal of(Objective objective) {
        return switch (objective) {
            case COST, COST_EMISSION -> COST;
            case EMISSION -> EMISSION;
            case PROFIT, PROFIT_EMISSION -> LOST_PROFIT;
        };
    }

    public Goal plusEmission(double weight) {
        return new Goal(costWeight, emissionWeight + weight, revenueWeight);
    }

    public Curve curve(Generator unit) {
        return Curve.blend(costWeight, unit.cost(), emissionWeight, unit.emission());
    }

    /**
     * The goal's rate per MW of renewables. By the balance, the units sell {@code demand + b00 − renewables}, so revenue
     * is a price on renewables plus the constant {@link #offset}.
     */
    public double renewablePrice(Period period) {
        return revenueWeight * period.pricePerMwh();
    }

    public double offset(Period period, LossModel losses) {
        return -renewablePrice(period) * (period.demandMw() + losses.fixedMw());
    }
}
