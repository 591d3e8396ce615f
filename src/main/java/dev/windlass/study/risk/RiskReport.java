package dev.windlass.study.risk;

import java.util.List;

/** The risk of one solution over a range of its periods. */
public record RiskReport(
        double level,
        int firstPeriod,
        int periodCount,
        RiskTotals totals,
        List<PeriodRisk> periods,
        List<String> warnings) {}
