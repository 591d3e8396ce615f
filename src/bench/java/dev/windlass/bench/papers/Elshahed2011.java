package dev.windlass.bench.papers;

import dev.windlass.bench.Table;
import dev.windlass.study.PeriodResult;
import dev.windlass.study.Solution;
import dev.windlass.testing.Variant;

/** Tables I and II: static against dynamic dispatch. */
final class Elshahed2011 {
    private Elshahed2011() {}

    static void print() {
        Variant dynamic = Variant.of("dynamic-wind-10h");
        Variant still = dynamic.with("study.ramps", false);
        Solution gaStatic = Runs.cheapest(Runs.of(still, "ga"));
        Solution gaDynamic = Runs.cheapest(Runs.of(dynamic, "ga"));
        Solution autoStatic = Runs.auto(still, "cost");
        Solution autoDynamic = Runs.auto(dynamic, "cost");
        Table.start("Static against dynamic dispatch", "Over ten hours", "Printed", "`ga`", "`auto`", "Gap");
        Table.row(
                "Cost without ramps | %,.1f | %,.1f | %,.1f | %s",
                792400.2, gaStatic.cost(), autoStatic.cost(), Runs.gap(autoStatic));
        Table.row(
                "Cost with ramps | %,.1f | %,.1f | %,.1f | %s",
                804538.6, gaDynamic.cost(), autoDynamic.cost(), Runs.gap(autoDynamic));
        Table.row(
                "Cost of the ramps | %,.1f | %,.1f | %,.1f |",
                12138.4, gaDynamic.cost() - gaStatic.cost(), autoDynamic.cost() - autoStatic.cost());
        Table.row("Losses without ramps, MWh | %.1f | %.1f | %.1f |", 343.4027, lossMwh(gaStatic), lossMwh(autoStatic));
        Table.row("Losses with ramps, MWh | %.1f | %.1f | %.1f |", 398.7680, lossMwh(gaDynamic), lossMwh(autoDynamic));
    }

    private static double lossMwh(Solution solution) {
        return solution.periods().stream().mapToDouble(PeriodResult::lossMw).sum();
    }
}
