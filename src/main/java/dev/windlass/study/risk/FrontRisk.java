package dev.windlass.study.risk;

import java.util.List;

/** A result's solutions with their expected reserve cost added, over a range of periods. */
public record FrontRisk(int firstPeriod, int periodCount, List<Point> points, List<String> warnings) {

    /** @param dominated whether, with reserve cost added, another point is better in one objective and no worse in the other */
    public record Point(int solutionIndex, double emission, RiskTotals totals, boolean dominated) {}
}
