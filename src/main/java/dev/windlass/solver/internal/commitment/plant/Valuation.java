package dev.windlass.solver.internal.commitment.plant;

import dev.windlass.solver.Goal;

/**
 * How the goal becomes the plans' costs.
 *
 * @param costUnit the amount of the goal that counts as 1; chosen so that a MW for one period costs about 1
 * @param error how far under a convex curve its estimate may lie, as a share of the curve
 * @param capped whether an emission cap needs the plans' emission
 */
public record Valuation(Goal goal, double hours, double costUnit, double error, boolean capped) {

    /** Turns a rate of the goal per hour into a cost per period. */
    public double perPeriod() {
        return hours / costUnit;
    }

    /** Turns money into a cost. */
    public double perMoney() {
        return goal.costWeight() / costUnit;
    }
}
