package dev.windlass.study.risk;

import org.jspecify.annotations.Nullable;

/**
 * Expected values, which add up over periods however their weather is linked. Values at risk do not.
 *
 * @param expectedProfit the profit less the expected reserve cost; null without prices
 * @param expectedShortfallMwh the reserve need, whether units cover it or not
 * @param expectedEnergyNotServedMwh the part of that need beyond all headroom
 * @param expectedCurtailedMwh renewable output above what the schedule counts on
 * @param expectedShortfallPeriods how many periods fall short
 * @param expectedUncoveredPeriods how many fall short by more than all headroom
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
        double expectedUncoveredPeriods) {

    RiskTotals plus(RiskTotals other) {
        return new RiskTotals(
                fuelCost + other.fuelCost,
                expectedReserveCost + other.expectedReserveCost,
                expectedTotalCost + other.expectedTotalCost,
                expectedProfit == null || other.expectedProfit == null ? null : expectedProfit + other.expectedProfit,
                expectedShortfallMwh + other.expectedShortfallMwh,
                expectedEnergyNotServedMwh + other.expectedEnergyNotServedMwh,
                expectedCurtailedMwh + other.expectedCurtailedMwh,
                expectedShortfallPeriods + other.expectedShortfallPeriods,
                expectedUncoveredPeriods + other.expectedUncoveredPeriods);
    }
}
