package dev.windlass.bench.papers;

import dev.windlass.bench.Table;
import dev.windlass.study.Solution;
import dev.windlass.study.StudyResult;
import dev.windlass.testing.Variant;
import java.util.List;

/** Table 2, NSPSO-LS against NSGA-II, and tables 3 to 5, the sweep of the shortfall probability. */
final class Arpn2020 {
    private record Printed(
            double probability,
            double windMw,
            double leastCost,
            double leastEmission,
            double compromiseCost,
            double compromiseEmission) {}

    private static final List<Printed> SWEEP = List.of(
            new Printed(0.14, 0, 111510.91, 3935.80, 112956.10, 4168.39),
            new Printed(0.15, 1.7340, 111406.67, 3930.79, 112678.20, 4185.13),
            new Printed(0.2, 17.3327, 110355.35, 3878.40, 111798.82, 4101.73),
            new Printed(0.25, 32.6451, 109327.10, 3815.01, 110552.27, 4076.49),
            new Printed(0.3, 47.0715, 108432.99, 3772.14, 109728.00, 4009.42));

    private Arpn2020() {}

    static void print() {
        Table.start("Without wind", "Algorithm", "Figure", "Printed", "Our run", "`auto`", "Gap");
        Variant calm = Variant.of("ten-unit-2000");
        rows("`nspso-ls`", calm, Runs.denseFront(calm, "nspso-ls"), SWEEP.get(0));
        rows(
                "`nsga2`",
                calm,
                Runs.denseFront(calm, "nsga2"),
                new Printed(0, 0, 111721.40, 3968.81, 113088.30, 4227.12));
        Table.start("The probability sweep", "Probability", "Figure", "Printed", "`nspso-ls`", "`auto`", "Gap");
        for (Printed printed : SWEEP) {
            Variant windy = Variant.of("ten-unit-2000-wind").with("study.shortfallProbability", printed.probability());
            StudyResult front = Runs.denseFront(windy, "nspso-ls");
            Table.row(
                    "%s | Wind at the least cost, MW | %.2f | %.2f | %.2f |",
                    printed.probability(),
                    printed.windMw(),
                    windMw(Runs.cheapest(front)),
                    windMw(Runs.auto(windy, "cost")));
            rows(String.valueOf(printed.probability()), windy, front, printed);
        }
    }

    private static void rows(String label, Variant variant, StudyResult front, Printed printed) {
        Solution cheapest = Runs.auto(variant, "cost");
        Solution cleanest = Runs.auto(variant, "emission");
        Solution between = Runs.autoAt(variant, printed.compromiseEmission());
        Table.row(
                "%s | Least cost | %,.2f | %,.2f | %,.2f | %s",
                label, printed.leastCost(), Runs.cheapest(front).cost(), cheapest.cost(), Runs.gap(cheapest));
        Table.row(
                "%s | Least emission | %,.2f | %,.2f | %,.2f | %s",
                label,
                printed.leastEmission(),
                Runs.cleanest(front).emission(),
                cleanest.emission(),
                Runs.gap(cleanest));
        Table.row(
                "%s | Cost at the compromise's emission, %,.2f | %,.2f | %,.2f | %,.2f | %s",
                label,
                printed.compromiseEmission(),
                printed.compromiseCost(),
                Runs.costAt(front, printed.compromiseEmission()),
                between.cost(),
                Runs.gap(between));
    }

    private static double windMw(Solution solution) {
        return solution.periods().get(0).renewableMw();
    }
}
