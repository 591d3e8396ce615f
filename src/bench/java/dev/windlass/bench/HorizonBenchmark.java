package dev.windlass.bench;

import static dev.windlass.bench.Measure.leastCpuSeconds;
import static dev.windlass.bench.Measure.leastSeconds;
import static dev.windlass.bench.Measure.liveBytes;
import static dev.windlass.bench.Measure.run;

import dev.windlass.model.Algorithm;
import dev.windlass.model.Request;
import dev.windlass.model.SolverSettings;
import dev.windlass.solver.Answer;
import dev.windlass.solver.Control;
import dev.windlass.solver.Effort;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import dev.windlass.solver.horizon.HorizonSolver;
import dev.windlass.solver.internal.general.GeneralSolver;
import dev.windlass.study.Solution;
import dev.windlass.study.StudyResult;
import dev.windlass.testing.Examples;
import dev.windlass.testing.Studies;
import dev.windlass.testing.Utility;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Quality and scale of the many-period solver, from request to result. Arguments select parts: quality, effort, fronts, linear, scale, growth, stop. */
public final class HorizonBenchmark {
    private static final List<String> CASES = List.of("dynamic-wind-10h", "dynamic-10x24", "dynamic-5x24");

    private HorizonBenchmark() {}

    public static void main(String[] arguments) {
        List<String> parts = arguments.length > 0
                ? List.of(arguments)
                : List.of("quality", "effort", "fronts", "linear", "scale", "growth", "stop");
        run(Examples.request("dynamic-wind-10h").withSolver(settings(1e-6, 0.5, 0)));
        for (String part : parts) {
            switch (part) {
                case "quality" -> quality(1, 10);
                case "effort" -> quality(10, 2);
                case "fronts" -> fronts();
                case "linear" -> linear();
                case "scale" -> scale();
                case "growth" -> growth();
                case "stop" -> stop();
                default -> throw new IllegalArgumentException("No part is called " + part + ".");
            }
        }
    }

    private static void quality(double effort, int seeds) {
        header(
                "Case, effort " + (int) effort + ", seeds 1 to " + seeds,
                "Best cost",
                "Worst cost",
                "Largest gap",
                "Longest");
        for (String name : CASES) {
            List<StudyResult> results = IntStream.rangeClosed(1, seeds)
                    .mapToObj(seed -> run(Examples.request(name).withSolver(settings(1e-6, effort, seed))))
                    .toList();
            DoubleSummaryStatistics costs = results.stream()
                    .mapToDouble(result -> result.solutions().get(0).cost())
                    .summaryStatistics();
            System.out.printf(
                    Locale.ROOT,
                    "| `%s` | %,.2f | %,.2f | %.3f %% | %.1f s |%n",
                    name,
                    costs.getMin(),
                    costs.getMax(),
                    100
                            * results.stream()
                                    .mapToDouble(HorizonBenchmark::gap)
                                    .max()
                                    .orElseThrow(),
                    results.stream()
                            .mapToDouble(StudyResult::solveSeconds)
                            .max()
                            .orElseThrow());
        }
    }

    private static void fronts() {
        header("50-point front", "CPU time", "Largest gap", "Mean gap");
        for (String name : List.of("dynamic-10x24", "dynamic-wind-10h")) {
            Request request = Studies.example(
                    name, "{'study': {'objective': 'cost-emission'}, 'solver': {'timeLimitSeconds': 600}}");
            DoubleSummaryStatistics gaps =
                    run(request).solutions().stream().mapToDouble(Solution::gap).summaryStatistics();
            Table.row(
                    "`%s` | %.1f s | %.3f %% | %.3f %%",
                    name, leastCpuSeconds(() -> run(request)), 100 * gaps.getMax(), 100 * gaps.getAverage());
        }
    }

    private static void linear() {
        header("Units × periods", "Segments", "Ramp per hour", "Interior point", "HiGHS");
        Effort effort = new Effort(1e-6, 1, 1);
        for (LinearFleet fleet : List.of(
                new LinearFleet(100, 24, 4, 0.3),
                new LinearFleet(1000, 24, 4, 0.3),
                new LinearFleet(100, 168, 4, 0.08),
                new LinearFleet(10, 2000, 4, 0.3),
                new LinearFleet(30, 8760, 1, 0.15))) {
            Problem problem = fleet.problem();
            Table.row(
                    "%,d × %,d | %d | %.0f %% | %.2f s | %.2f s",
                    fleet.units(),
                    fleet.periods(),
                    fleet.segments(),
                    100 * fleet.ramp(),
                    leastCpuSeconds(() -> HorizonSolver.solve(problem, Goal.COST, effort, Control.NONE)),
                    leastCpuSeconds(
                            () -> GeneralSolver.solve(problem, Goal.COST, effort, Answer.UNKNOWN, Control.NONE)));
        }
    }

    private static void scale() {
        header("System", "Outcome", "Gap", "Time");
        for (Utility system : List.of(
                new Utility(100, 24, true, false),
                new Utility(100, 24, true, true),
                new Utility(500, 24, false, false),
                new Utility(500, 24, false, true),
                new Utility(10, 8760, false, true),
                new Utility(10, 8760, true, true))) {
            StudyResult result = run(system.request(1, settings(1e-6, 1, 1)));
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %s | %.1e | %.2f s |%n",
                    describe(system),
                    result.outcome().wireName(),
                    gap(result),
                    result.solveSeconds());
        }
    }

    private static void growth() {
        header("From", "To", "Gap reached by both", "Time", "Live memory");
        grow(new Utility(50, 24, false, false), new Utility(500, 24, false, false), 1e-6);
        grow(new Utility(10, 876, false, true), new Utility(10, 8760, false, true), 1e-6);
        grow(new Utility(20, 24, true, false), new Utility(200, 24, true, false), 2e-3);
        grow(new Utility(10, 240, true, true), new Utility(10, 2400, true, true), 2e-3);
    }

    private static void grow(Utility small, Utility large, double gap) {
        Request less = small.request(1, settings(gap, 1, 1));
        Request more = large.request(1, settings(gap, 1, 1));
        boolean reached = Math.max(gap(run(less)), gap(run(more))) <= gap;
        System.out.printf(
                Locale.ROOT,
                "| %s | %d × %d | %s | %.1f × | %.1f × |%n",
                describe(small),
                large.units(),
                large.periods(),
                reached ? String.format(Locale.ROOT, "%.0e", gap) : "no",
                leastSeconds(more) / leastSeconds(less),
                liveBytes(more) / liveBytes(less));
    }

    private static void stop() {
        header("System", "Longest overrun of a time limit of 0.3, 1, 2 and 4 s");
        for (Utility system : List.of(
                new Utility(100, 24, true, true),
                new Utility(10, 8760, true, true),
                new Utility(2000, 150, true, false),
                new Utility(34, 8784, true, true))) {
            double overrun = DoubleStream.of(0.3, 1, 2, 4)
                    .map(limit -> run(system.request(1, new SolverSettings(Algorithm.AUTO, 1e-6, 1, limit, 1)))
                                    .solveSeconds()
                            - limit)
                    .max()
                    .orElseThrow();
            System.out.printf(Locale.ROOT, "| %s | %.2f s |%n", describe(system), overrun);
        }
    }

    private static String describe(Utility system) {
        return String.format(
                Locale.ROOT,
                "%,d units × %,d periods, %s%s",
                system.units(),
                system.periods(),
                system.valvePoints() ? "valve points" : "convex",
                system.losses() ? ", losses" : "");
    }

    private static void header(String... columns) {
        System.out.printf("%n| %s |%n|%s%n", String.join(" | ", columns), " --- |".repeat(columns.length));
    }

    private static SolverSettings settings(double gap, double effort, long seed) {
        return new SolverSettings(Algorithm.AUTO, gap, effort, 120, seed);
    }

    private static double gap(StudyResult result) {
        return result.solutions().get(0).gap();
    }
}
