package dev.windlass.bench;

import dev.windlass.model.Request;
import dev.windlass.model.json.Json;
import dev.windlass.model.json.StrictReader;
import dev.windlass.study.Solution;
import dev.windlass.study.StudyResult;
import dev.windlass.study.internal.AllowanceRules;
import dev.windlass.study.risk.Risk;
import dev.windlass.study.risk.RiskOptions;
import dev.windlass.uncertainty.Allowances;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import tools.jackson.databind.node.ObjectNode;

/**
 * Plans on forecasts, with reserve sized by risk. The first argument is the folder of {@code rts-day.json}, and any others
 * pick the works whose names contain them.
 */
public final class DayAheadBenchmark {
    private static final int RUNS = 3;

    private record Work(String name, Path file, Consumer<ObjectNode> change) {}

    private DayAheadBenchmark() {}

    public static void main(String[] arguments) {
        if (arguments.length == 0) {
            throw new IllegalArgumentException("Give the folder of rts-day.json as the first argument.");
        }
        Path small = Path.of("examples", "day-ahead.json");
        Path large = Path.of(arguments[0], "rts-day.json");
        List<String> picks = List.of(arguments).subList(1, arguments.length);
        Table.start(
                "Plans on forecasts", "Work", "Points", "Cost", "Largest gap", "In all", "Allowances", "Risk report");
        Stream.of(
                        new Work("`day-ahead`", small, request -> {}),
                        new Work(
                                "`day-ahead`, a front",
                                small,
                                request -> request.withObjectProperty("study")
                                        .put("objective", "cost-emission")
                                        .put("frontPoints", 12)),
                        new Work(
                                "`rts-day` to 0.1 %",
                                large, request -> request.putObject("solver").put("gap", 1e-3)),
                        new Work(
                                "`rts-day` to 0.3 %, any outage, overloads at 1,000", large, DayAheadBenchmark::secure))
                .filter(work -> picks.isEmpty() || picks.stream().anyMatch(work.name()::contains))
                .forEach(DayAheadBenchmark::measure);
    }

    private static void secure(ObjectNode request) {
        request.withObjectProperty("case").putObject("penalties").put("overloadPerMwh", 1000);
        request.withObjectProperty("study").put("contingencies", "lines");
        request.putObject("solver").put("gap", 3e-3);
    }

    private static void measure(Work work) {
        ObjectNode json = (ObjectNode) Json.MAPPER.readTree(work.file());
        work.change().accept(json);
        Request request = StrictReader.DEFAULT.readRequest(Json.MAPPER.writeValueAsBytes(json));
        StudyResult result = Stream.generate(() -> Measure.run(request))
                .limit(RUNS)
                .min(Comparator.comparingDouble(StudyResult::solveSeconds))
                .orElseThrow();
        Solution cheapest = result.solutions().get(0);
        Table.row(
                "%s | %d | %,.0f | %.3f %% | %.2f s | %.2f s | %.2f s",
                work.name(),
                result.solutions().size(),
                cheapest.cost(),
                100
                        * result.solutions().stream()
                                .mapToDouble(Solution::gap)
                                .max()
                                .orElseThrow(),
                result.solveSeconds(),
                seconds(() -> AllowanceRules.of(
                        request.dispatchCase(),
                        request.study(),
                        Allowances.of(request.dispatchCase(), request.study(), () -> false))),
                seconds(() -> Risk.of(request, () -> false).report(cheapest, RiskOptions.DEFAULT)));
    }

    private static double seconds(Runnable step) {
        long start = System.nanoTime();
        step.run();
        return (System.nanoTime() - start) / 1e9;
    }
}
