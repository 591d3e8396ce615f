package dev.windlass.study.risk;

import dev.windlass.model.Vector;
import org.jspecify.annotations.Nullable;

/**
 * The risk of one period, in which the schedule counts on {@code renewableMw} and the renewables give R. Costs and
 * energies are totals over the period.
 *
 * @param uncoveredProbability that the reserve need is more than {@code headroomMw}
 * @param imbalanceMw R − renewableMw: a surplus is positive
 * @param reserveNeedMw max(0, renewableMw − R)
 * @param totalCost fuel plus reserve
 */
public record PeriodRisk(
        int periodIndex,
        double renewableMw,
        double headroomMw,
        double shortfallProbability,
        double uncoveredProbability,
        double expectedEnergyNotServedMwh,
        double expectedCurtailedMwh,
        Quantity renewableOutputMw,
        Quantity imbalanceMw,
        Loss reserveNeedMw,
        Loss reserveCost,
        Loss totalCost,
        UnitReserve units) {

    public record Quantity(double mean, @Nullable Cdf cdf) {}

    /**
     * A quantity whose high values are the bad ones.
     *
     * @param valueAtRisk the least value that it keeps within with the report's level of probability
     * @param conditionalValueAtRisk its mean over the worst outcomes that make up the rest of the probability
     */
    public record Loss(
            double mean,
            double valueAtRisk,
            double conditionalValueAtRisk,
            @Nullable Cdf cdf) {
        Loss plus(double offset) {
            return new Loss(
                    mean + offset,
                    valueAtRisk + offset,
                    conditionalValueAtRisk + offset,
                    cdf == null ? null : cdf.plus(offset));
        }
    }

    /**
     * One value for each unit, in the case's order.
     *
     * @param share of the expected reserve that all units give; all 0 when none is ever called
     */
    public record UnitReserve(Vector headroomMw, Vector callProbability, Vector expectedMw, Vector share) {}
}
