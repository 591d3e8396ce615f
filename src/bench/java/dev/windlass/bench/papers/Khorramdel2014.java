package dev.windlass.bench.papers;

import dev.windlass.bench.Table;
import dev.windlass.study.Solution;
import dev.windlass.testing.Variant;

/** The sums of tables 4 and 5: PSO against SQP by the Total Index (eq. 32), here of the whole day. */
final class Khorramdel2014 {
    private final Variant day = Variant.of("profit-24h-as-computed");
    private final double leastCost = Runs.auto(day, "cost").cost();
    private final double leastEmission = Runs.auto(day, "emission").emission();

    private Khorramdel2014() {}

    static void print() {
        new Khorramdel2014().table();
    }

    private void table() {
        Table.start(
                "PSO against SQP",
                "Schedule",
                "Cost",
                "Emission",
                "Total Index",
                "`auto`'s cost at that emission",
                "Gap");
        row("PSO, printed", 692096.93, 28442.073);
        row("`pso`, max-min", day.with("study.compromise", "max-min"), "pso");
        row("SQP, printed", 699605.04, 27859.911);
        row("`sqp`, least MCF", day, "sqp");
        row("`auto`, least Total Index", day.with("study.objective", "cost-emission"), "auto");
    }

    private void row(String name, Variant variant, String algorithm) {
        Solution chosen = Runs.compromise(Runs.of(variant, algorithm));
        row(name, chosen.cost(), chosen.emission());
    }

    private void row(String name, double cost, double emission) {
        Solution best = Runs.autoAt(day, emission);
        Table.row(
                "%s | %,.0f | %,.0f | %.4f | %,.0f | %s",
                name,
                cost,
                emission,
                Math.hypot(cost / leastCost, emission / leastEmission),
                best.cost(),
                Runs.gap(best));
    }
}
