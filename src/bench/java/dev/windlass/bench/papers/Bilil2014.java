package dev.windlass.bench.papers;

import dev.windlass.bench.Table;
import dev.windlass.study.Solution;
import dev.windlass.study.StudyResult;
import dev.windlass.study.risk.Risk;
import dev.windlass.study.risk.RiskOptions;
import dev.windlass.testing.Variant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The fronts of figures 2 and 3, and the cost distributions of figure 4. The paper prints no table. */
final class Bilil2014 {
    private static final double[] LEVELS = {0.5, 0.75, 0.95, 0.99};

    private Bilil2014() {}

    static void print() {
        Variant renewable = Variant.of("ieee30-wind-solar");
        Table.start("The two cases", "Case", "Figure", "`nsga2`", "`auto`", "Gap");
        ends("Six thermal units", Variant.of("ieee30"));
        ends("Wind and sun for two of them", renewable);
        Table.start(
                "Fuel plus reserve cost of three front points",
                "Point",
                "Algorithm",
                "Emission",
                "Fuel",
                "Mean",
                "Median",
                "75 %",
                "95 %",
                "99 %");
        Risk risk = Risk.of(renewable.request(), () -> false);
        for (String algorithm : List.of("nsga2", "auto")) {
            StudyResult front = Runs.of(renewable, algorithm);
            distribution("Least cost", algorithm, risk, Runs.cheapest(front));
            distribution("Compromise", algorithm, risk, Runs.compromise(front));
            distribution("Least emission", algorithm, risk, Runs.cleanest(front));
        }
    }

    private static void ends(String name, Variant variant) {
        StudyResult front = Runs.of(variant, "nsga2");
        Solution cheapest = Runs.auto(variant, "cost");
        Solution cleanest = Runs.auto(variant, "emission");
        Table.row(
                "%s | Least cost | %.4f | %.4f | %s",
                name, Runs.cheapest(front).cost(), cheapest.cost(), Runs.gap(cheapest));
        Table.row(
                "%s | Least emission | %.6f | %.6f | %s",
                name, Runs.cleanest(front).emission(), cleanest.emission(), Runs.gap(cleanest));
    }

    private static void distribution(String name, String algorithm, Risk risk, Solution point) {
        String quantiles = Arrays.stream(LEVELS)
                .map(level -> risk.report(point, new RiskOptions(level, 0, null, null))
                        .periods()
                        .get(0)
                        .totalCost()
                        .valueAtRisk())
                .mapToObj(cost -> String.format(Locale.ROOT, "%.2f", cost))
                .collect(Collectors.joining(" | "));
        double mean = risk.report(point, RiskOptions.DEFAULT).totals().expectedTotalCost();
        Table.row(
                "%s | `%s` | %.6f | %.2f | %.2f | %s",
                name, algorithm, point.emission(), point.cost(), mean, quantiles);
    }
}
