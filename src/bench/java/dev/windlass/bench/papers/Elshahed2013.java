package dev.windlass.bench.papers;

import dev.windlass.bench.Table;
import dev.windlass.study.PeriodResult;
import dev.windlass.study.Solution;
import dev.windlass.study.StudyResult;
import dev.windlass.testing.Variant;
import dev.windlass.uncertainty.Forecast;
import java.util.List;

/** Tables 1 and 2: two wind farms, and NSGA-II at two Pareto fractions. */
final class Elshahed2013 {
    private record Printed(String name, double cost, double emission) {}

    private static final Variant AS_PRINTED = Variant.of("two-farms-as-printed");

    private Elshahed2013() {}

    static void print() {
        Table.start("The problem as printed", "Pareto fraction", "Figure", "Printed", "`nsga2`", "`auto`", "Gap");
        fraction(
                0.7,
                List.of(
                        new Printed("S", 96047.7637, 9414.4405),
                        new Printed("T", 96725.1128, 9328.6960),
                        new Printed("U", 97916.7323, 9282.2429)));
        fraction(0.35, List.of(new Printed("S", 95264.9837, 9419.2402), new Printed("U", 96124.4515, 9253.4931)));
        asStated();
    }

    private static void fraction(double fraction, List<Printed> points) {
        StudyResult front = Runs.denseFront(AS_PRINTED.with("solver.paretoFraction", fraction), "nsga2");
        Solution cheapest = Runs.auto(AS_PRINTED, "cost");
        Solution cleanest = Runs.auto(AS_PRINTED, "emission");
        Table.row(
                "%s | Least cost | %,.2f | %,.2f | %,.2f | %s",
                fraction, points.get(0).cost(), Runs.cheapest(front).cost(), cheapest.cost(), Runs.gap(cheapest));
        Table.row(
                "%s | Least emission | %,.2f | %,.2f | %,.2f | %s",
                fraction,
                points.get(points.size() - 1).emission(),
                Runs.cleanest(front).emission(),
                cleanest.emission(),
                Runs.gap(cleanest));
        for (Printed point : points) {
            Solution best = Runs.autoAt(AS_PRINTED, point.emission());
            Table.row(
                    "%s | Cost at %s's emission, %,.2f | %,.2f | %,.2f | %,.2f | %s",
                    fraction,
                    point.name(),
                    point.emission(),
                    point.cost(),
                    Runs.costAt(front, point.emission()),
                    best.cost(),
                    Runs.gap(best));
        }
    }

    private static void asStated() {
        Variant stated = Variant.of("two-farms-1800");
        StudyResult front = Runs.of(stated, "nsga2");
        Solution cheapest = Runs.auto(stated, "cost");
        Solution cleanest = Runs.auto(stated, "emission");
        PeriodResult evolved = Runs.cheapest(front).periods().get(0);
        PeriodResult best = cheapest.periods().get(0);
        double printedShortfall =
                Forecast.of(stated.request().dispatchCase()).cdf(0).below(220);
        Table.start("The problem as stated", "Figure", "Printed", "`nsga2`", "`auto`", "Gap");
        Table.row("Wind counted on, MW | %.2f | %.2f | %.2f |", 220.0, evolved.renewableMw(), best.renewableMw());
        Table.row(
                "Its true shortfall probability | %.3f | %.3f | %.3f |",
                printedShortfall, evolved.shortfallProbability(), best.shortfallProbability());
        Table.row(
                "Least cost | | %,.2f | %,.2f | %s", Runs.cheapest(front).cost(), cheapest.cost(), Runs.gap(cheapest));
        Table.row(
                "Least emission | | %,.2f | %,.2f | %s",
                Runs.cleanest(front).emission(), cleanest.emission(), Runs.gap(cleanest));
    }
}
