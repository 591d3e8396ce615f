package dev.windlass.solver.horizon.internal.bound;

import dev.windlass.solver.Dispatch;
import dev.windlass.solver.LossCurvature;
import dev.windlass.solver.Period;
import dev.windlass.solver.horizon.internal.cells.Horizon;
import dev.windlass.solver.horizon.internal.cells.Multipliers;
import dev.windlass.solver.internal.curves.SafeSum;

/**
 * The Lagrangian terms of the balances and caps, expanded about a centre x*. With {@code d = x − x*}, the delivered
 * power is exactly {@code delivered(x*) + deliveryFactors·d − dᵀ·B·d}, and only the last term is replaced, by a separable one
 * that can only lower the sum.
 */
final class PeriodTerms {
    private final Horizon horizon;
    private final Multipliers multipliers;
    private final Dispatch centre;

    PeriodTerms(Horizon horizon, Multipliers multipliers, Dispatch centre) {
        this.horizon = horizon;
        this.multipliers = multipliers;
        this.centre = centre;
    }

    /** Adds every term that no unit's output enters, with the renewables at their best. */
    void addConstants(SafeSum sum) {
        for (int t = 0; t < horizon.periods; t++) {
            Period period = horizon.period(t);
            double price = multipliers.balance[t];
            sum.add(horizon.goal.offset(period, horizon.losses()));
            sum.add(price * period.demandMw());
            sum.add(-price * horizon.losses().deliveredMw(centre.unitsMw(t)));
            sum.add((horizon.goal.renewablePrice(period) - price) * bestRenewableMw(t));
            if (Double.isFinite(period.emissionCap())) {
                sum.add(-multipliers.hourlyCap[t] * period.emissionCap());
            }
        }
        if (horizon.hasTotalCap()) {
            sum.add(-multipliers.totalCap * horizon.problem.emissionCapTotal());
        }
    }

    double bestRenewableMw(int t) {
        Period period = horizon.period(t);
        return multipliers.balance[t] > horizon.goal.renewablePrice(period)
                ? period.renewableMaxMw()
                : period.renewableMinMw();
    }

    double price(int t) {
        return multipliers.balance[t];
    }

    double centreMw(int t, int i) {
        return centre.unitsMw(t)[i];
    }

    double emissionWeight(int t) {
        return horizon.emissionWeight[t]
                + (Double.isFinite(horizon.period(t).emissionCap()) ? multipliers.hourlyCap[t] : 0)
                + (horizon.hasTotalCap() ? multipliers.totalCap : 0);
    }

    /** The coefficient of d in a cell. */
    double slope(int t, int i) {
        return -multipliers.balance[t] * horizon.losses().deliveredShare(i, centre.unitsMw(t));
    }

    /** A coefficient of d² for each unit whose sum is at most {@code weight·dᵀ·B·d}. */
    double curvature(double weight, int i) {
        LossCurvature losses = horizon.fleet.lossCurvature;
        return weight * (weight >= 0 ? losses.least(i) : losses.most(i));
    }
}
