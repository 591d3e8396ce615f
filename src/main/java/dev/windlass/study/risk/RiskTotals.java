package dev.windlass.study.risk;

import org.jspecify.annotations.Nullable;

/**
 * Expected values, which add up over periods however their weather is linked. Values at risk do not.
 *
 * @param expectedTotalCost the schedule's whole cost plus the expected reserve cost, unless the case prices a shortfall itself
 * @param expectedProfit the profit less the same; null without prices
 * @param expectedShortfallMwh the reserve need, whether units cover it or not
 * @param expectedEnergyNotServedMwh the part of that need beyond all headroom, plus {@code plannedUnservedMwh}
 * @param expectedCurtailedMwh renewable output above what the schedule counts on
 * @param expectedShortfallPeriods how many periods fall short
 * @param expectedUncoveredPeriods how many fall short by more than all headroom
 * @param otherCost starts, stops, storage, renewable costs and penalties; null for a classic case, which has none
 * @param plannedUnservedMwh demand that the schedule itself leaves unserved; null without a penalty for that
 */
public record RiskTotals(
        double fuelCost,
        double expectedReserveCost,
        double expectedTotalCost,
        @Nullable Double expectedProfit,
        double expectedShortfallMwh,
        double expectedEnergyNotServedMwh,
        double expectedCurtailedMwh,
        double expectedShortfallPeriods,
        double expectedUncoveredPeriods,
        @Nullable Double otherCost,
        @Nullable Double plannedUnservedMwh) {

    public RiskTotals(
            double fuelCost,
            double expectedReserveCost,
            double expectedTotalCost,
            @Nullable Double expectedProfit,
            double expectedShortfallMwh,
            double expectedEnergyNotServedMwh,
            double expectedCurtailedMwh,
            double expectedShortfallPeriods,
            double expectedUncoveredPeriods) {
        this(
                fuelCost,
                expectedReserveCost,
                expectedTotalCost,
                expectedProfit,
                expectedShortfallMwh,
                expectedEnergyNotServedMwh,
                expectedCurtailedMwh,
                expectedShortfallPeriods,
                expectedUncoveredPeriods,
                null,
                null);
    }

    RiskTotals plus(RiskTotals other) {
        return new RiskTotals(
                fuelCost + other.fuelCost,
                expectedReserveCost + other.expectedReserveCost,
                expectedTotalCost + other.expectedTotalCost,
                sum(expectedProfit, other.expectedProfit),
                expectedShortfallMwh + other.expectedShortfallMwh,
                expectedEnergyNotServedMwh + other.expectedEnergyNotServedMwh,
                expectedCurtailedMwh + other.expectedCurtailedMwh,
                expectedShortfallPeriods + other.expectedShortfallPeriods,
                expectedUncoveredPeriods + other.expectedUncoveredPeriods,
                sum(otherCost, other.otherCost),
                sum(plannedUnservedMwh, other.plannedUnservedMwh));
    }

    private static @Nullable Double sum(@Nullable Double one, @Nullable Double other) {
        return one == null || other == null ? null : one + other;
    }
}
