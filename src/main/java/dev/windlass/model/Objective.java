package dev.windlass.model;

/** What a study optimises. A hyphenated objective asks for a Pareto front against emission. */
public enum Objective implements WireNamed {
    COST,
    EMISSION,
    PROFIT,
    COST_EMISSION,
    PROFIT_EMISSION;

    public boolean asksForFront() {
        return this == COST_EMISSION || this == PROFIT_EMISSION;
    }

    public boolean seeksProfit() {
        return this == PROFIT || this == PROFIT_EMISSION;
    }

    public boolean needsEmissionCurves() {
        return this == EMISSION || asksForFront();
    }
}
