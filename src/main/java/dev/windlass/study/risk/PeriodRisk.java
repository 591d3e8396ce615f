package dev.windlass.study.risk;

import dev.windlass.model.Vector;
import dev.windlass.study.internal.LineRisk;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The risk of one period, in which the schedule counts on {@code renewableMw} and the renewables give R. Costs and
 * energies are totals over the period.
 *
 * @param uncoveredProbability that the reserve need is more than {@code headroomMw}
 * @param imbalanceMw R − renewableMw: a surplus is positive
 * @param reserveNeedMw max(0, renewableMw − R)
 * @param expectedEnergyNotServedMwh the need beyond all headroom, plus {@code plannedUnservedMwh}
 * @param totalCost the schedule's whole cost plus reserve; where the case prices a shortfall, with that in its place
 * @param storage as {@code units}, for the stores; null without any
 * @param plannedUnservedMwh null without a penalty for that
 * @param lines the most loaded ones; null unless the case has a network and renewables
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
        UnitReserve units,
        @Nullable UnitReserve storage,
        @Nullable Double plannedUnservedMwh,
        @Nullable List<LineRisk> lines) {

    public PeriodRisk(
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
        this(
                periodIndex,
                renewableMw,
                headroomMw,
                shortfallProbability,
                uncoveredProbability,
                expectedEnergyNotServedMwh,
                expectedCurtailedMwh,
                renewableOutputMw,
                imbalanceMw,
                reserveNeedMw,
                reserveCost,
                totalCost,
                units,
                null,
                null,
                null);
    }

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
        Loss times(double factor) {
            return new Loss(
                    factor * mean,
                    factor * valueAtRisk,
                    factor * conditionalValueAtRisk,
                    cdf == null ? null : cdf.times(factor));
        }

        Loss plus(double offset) {
            return new Loss(
                    mean + offset,
                    valueAtRisk + offset,
                    conditionalValueAtRisk + offset,
                    cdf == null ? null : cdf.plus(offset));
        }
    }

    /**
     * One value for each unit, or each store, in the case's order.
     *
     * @param share of the expected reserve that all units and stores give; all 0 when none is ever called
     */
    public record UnitReserve(Vector headroomMw, Vector callProbability, Vector expectedMw, Vector share) {}
}
