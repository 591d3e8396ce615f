package dev.windlass.bench;

import dev.windlass.model.Algorithm;
import dev.windlass.model.Request;
import dev.windlass.model.SolverSettings;
import dev.windlass.model.json.Json;
import dev.windlass.model.json.StrictReader;
import dev.windlass.study.Solution;
import dev.windlass.study.StudyResult;
import dev.windlass.testing.Examples;
import dev.windlass.testing.Utility;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.node.ObjectNode;

/** Speed of the general solver, from request to result. Arguments select parts: scale, battery, growth, stop. */
public final class FleetBenchmark {
    /** The stores' power as a share of the peak demand, and the reserve as a share of each period's. */
    private static final double STORAGE_SHARE = 0.06;

    private static final double RESERVE_SHARE = 0.1;

    private record Fleet(int units, int stores, int periods) {

        Request request(double limitSeconds) {
            Request thermal = new Utility(units, periods, false, false)
                    .request(1, new SolverSettings(Algorithm.AUTO, 1e-6, 1, limitSeconds, 1));
            double[] demandMw = thermal.dispatchCase().demandMw().toArray();
            double eachMw = STORAGE_SHARE * Arrays.stream(demandMw).max().orElseThrow() / stores;
            Random random = new Random(1);
            List<Map<String, Object>> storage = IntStream.range(0, stores)
                    .mapToObj(k -> store("S" + k, eachMw, random.nextDouble(2, 8), random.nextDouble(0.87, 0.96)))
                    .toList();
            return with(
                    thermal,
                    Map.of(
                            "storage",
                            storage,
                            "reserveMw",
                            Arrays.stream(demandMw)
                                    .map(mw -> RESERVE_SHARE * mw)
                                    .toArray()));
        }

        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%,d units and %d stores × %,d periods", units, stores, periods);
        }
    }

    private FleetBenchmark() {}

    public static void main(String[] arguments) {
        Measure.run(new Fleet(100, 4, 24).request(60));
        for (String part : arguments.length > 0 ? List.of(arguments) : List.of("scale", "battery", "growth", "stop")) {
            switch (part) {
                case "scale" -> scale();
                case "battery" -> battery();
                case "growth" -> growth();
                case "stop" -> stop();
                default -> throw new IllegalArgumentException("No part is called " + part + ".");
            }
        }
    }

    private static void scale() {
        Table.start("Convex, with reserve", "System", "Outcome", "Gap", "Time");
        for (Fleet fleet : List.of(new Fleet(500, 20, 24), new Fleet(10, 2, 8760))) {
            StudyResult result = Measure.run(fleet.request(300));
            Table.row(
                    "%s | %s | %.0e | %.1f s",
                    fleet,
                    result.outcome().wireName(),
                    result.solutions().get(0).gap(),
                    result.solveSeconds());
        }
    }

    private static void battery() {
        Table.start("`dynamic-10x24`", "Battery", "Cost", "Gap", "Time");
        Request day = Examples.request("dynamic-10x24");
        for (Request request : List.of(day, with(day, Map.of("storage", List.of(store("S", 100, 4, 0.95)))))) {
            StudyResult result = Measure.run(request);
            Solution solution = result.solutions().get(0);
            Table.row(
                    "%s | %,.2f | %.2f %% | %.1f s",
                    request.equals(day) ? "none" : "100 MW, 400 MWh",
                    solution.cost(),
                    100 * solution.gap(),
                    result.solveSeconds());
        }
    }

    private static void growth() {
        Table.start("Ten times the size", "From", "To", "Time", "Live heap", "The engine's memory");
        grow(new Fleet(50, 2, 24), new Fleet(500, 20, 24));
        grow(new Fleet(10, 2, 876), new Fleet(10, 2, 8760));
    }

    private static void grow(Fleet small, Fleet large) {
        Request less = small.request(300);
        Request more = large.request(300);
        Table.row(
                "%s | %s | %.1f × | %.1f × | %.1f ×",
                small,
                large,
                Measure.leastSeconds(more) / Measure.leastSeconds(less),
                Measure.liveBytes(more) / Measure.liveBytes(less),
                engineBytes(more) / engineBytes(less));
    }

    /** The peak resident memory of a new engine process, less that of one which has solved next to nothing. Linux only. */
    private static double engineBytes(Request request) {
        ProcessHandle.current().children().forEach(child -> {
            child.destroyForcibly();
            child.onExit().join();
        });
        Measure.run(new Fleet(10, 2, 2).request(60));
        double idle = peakBytes();
        Measure.run(request);
        return peakBytes() - idle;
    }

    private static double peakBytes() {
        return ProcessHandle.current()
                .children()
                .mapToDouble(child -> {
                    try (Stream<String> status = Files.lines(Path.of("/proc", String.valueOf(child.pid()), "status"))) {
                        return 1024
                                * Double.parseDouble(status.filter(line -> line.startsWith("VmHWM"))
                                        .findFirst()
                                        .orElseThrow()
                                        .replaceAll("\\D", ""));
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                })
                .sum();
    }

    private static void stop() {
        Table.start("Stopping", "System", "Longest overrun of a time limit of 0.3, 1, 2 and 4 s");
        for (Fleet fleet : List.of(new Fleet(2000, 20, 48), new Fleet(10, 2, 8760))) {
            double overrun = DoubleStream.of(0.3, 1, 2, 4)
                    .map(limit -> Measure.run(fleet.request(limit)).solveSeconds() - limit)
                    .max()
                    .orElseThrow();
            Table.row("%s | %.2f s", fleet, overrun);
        }
    }

    private static Map<String, Object> store(String id, double mw, double hours, double efficiency) {
        return Map.of(
                "id",
                id,
                "chargeMw",
                mw,
                "dischargeMw",
                mw,
                "capacityMwh",
                hours * mw,
                "initialMwh",
                hours * mw / 2,
                "chargeEfficiency",
                efficiency,
                "dischargeEfficiency",
                efficiency);
    }

    private static Request with(Request request, Map<String, Object> caseFields) {
        ObjectNode tree = Json.MAPPER.valueToTree(request);
        caseFields.forEach(
                (field, value) -> tree.withObjectProperty("case").set(field, Json.MAPPER.valueToTree(value)));
        return StrictReader.DEFAULT.readRequest(Json.MAPPER.writeValueAsBytes(tree));
    }
}
