package dev.windlass.bench;

import dev.windlass.model.json.Json;
import dev.windlass.model.rules.Limits;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Requests that lie on the default limits. */
final class LimitCases {
    private static final Limits LIMITS = Limits.DEFAULT;

    private LimitCases() {}

    static Map<String, Supplier<ObjectNode>> all() {
        int longestFleet = LIMITS.unitPeriods() / LIMITS.periods();
        int widestHorizon = LIMITS.unitPeriods() / LIMITS.units();
        Map<String, Supplier<ObjectNode>> cases = new LinkedHashMap<>();
        cases.put("Most units, with ramps", () -> fleet(LIMITS.units(), widestHorizon));
        cases.put("Most periods, with ramps", () -> fleet(longestFleet, LIMITS.periods()));
        cases.put("Most periods and sources", () -> withWind(fleet(longestFleet, LIMITS.periods())));
        cases.put("Largest loss matrix, one period", () -> withLosses(fleet(LIMITS.units(), 1)));
        cases.put("Largest loss matrix, many periods", () -> withLosses(fleet(LIMITS.units(), widestHorizon)));
        cases.put("Largest search tree", () -> subsetSum());
        cases.put("A tree that outgrows its budget", () -> denseRipples());
        cases.put("Most valve points, many periods", () -> withDenseValves(fleet(LIMITS.units(), widestHorizon)));
        cases.put("Largest front, many units", () -> front(LIMITS.units(), 2));
        cases.put("Largest front, many periods", () -> front(2, 428));
        cases.put("Largest population", () -> {
            // Near the most units that so large a population is admitted with.
            ObjectNode request = fleet(1400, 1);
            request.withObject("/solver").put("algorithm", "pso").put("populationSize", LIMITS.population());
            return request;
        });
        return cases;
    }

    private static ObjectNode fleet(int units, int periods) {
        var random = new SplittableRandom(1);
        ObjectNode request = Json.MAPPER.createObjectNode();
        ArrayNode demand = request.withObject("/case").putArray("demandMw");
        IntStream.range(0, periods)
                .forEach(t -> demand.add(Math.rint(units * (250 + 60 * Math.sin(t * Math.PI / 12)))));
        ArrayNode fleet = request.withObject("/case").putArray("units");
        for (int i = 0; i < units; i++) {
            ObjectNode unit = fleet.addObject()
                    .put("id", "G" + i)
                    .put("minMw", 100)
                    .put("maxMw", 400)
                    .put("rampUpMwPerHour", 80)
                    .put("rampDownMwPerHour", 80);
            unit.putObject("cost")
                    .put("linear", random.nextDouble(8, 12))
                    .put("quadratic", random.nextDouble(1e-3, 3e-3))
                    .put("valveAmplitude", 150)
                    .put("valveFrequency", random.nextDouble(0.03, 0.08));
            unit.putObject("emission").put("linear", random.nextDouble(0.3, 1)).put("quadratic", 1e-3);
        }
        request.putObject("solver").put("gap", 0).put("effort", LIMITS.effort());
        return request;
    }

    private static ObjectNode withWind(ObjectNode request) {
        var random = new SplittableRandom(2);
        ArrayNode farms = request.withObject("/case").putArray("windFarms");
        for (int i = 0; i < LIMITS.sources(); i++) {
            ObjectNode farm = farms.addObject()
                    .put("id", "W" + i)
                    .put("ratedMw", 10)
                    .put("cutInMps", 3)
                    .put("ratedMps", 13)
                    .put("cutOutMps", 25);
            random.ints(LIMITS.periods(), 1500, 3000)
                    .mapToDouble(n -> n / 1e3)
                    .forEach(farm.putArray("weibullShape")::add);
            random.ints(LIMITS.periods(), 5000, 12000)
                    .mapToDouble(n -> n / 1e3)
                    .forEach(farm.putArray("weibullScaleMps")::add);
        }
        request.withObject("/study").put("shortfallProbability", 0.1);
        return request;
    }

    private static ObjectNode withLosses(ObjectNode request) {
        ArrayNode b = request.withObject("/case/losses").putArray("b");
        for (int i = 0; i < LIMITS.units(); i++) {
            ArrayNode row = b.addArray();
            for (int j = 0; j < LIMITS.units(); j++) {
                row.add(i == j ? 2e-5 : 1e-8);
            }
        }
        return request;
    }

    private static ObjectNode withDenseValves(ObjectNode request) {
        double frequency = (LIMITS.valvePoints() - 2) * Math.PI / 300;
        request.at("/case/units").forEach(unit -> unit.withObject("/cost").put("valveFrequency", frequency));
        return request;
    }

    /** Units that are all or nothing in even steps, and an odd demand: only enumeration shows that the dear unit must run. */
    private static ObjectNode subsetSum() {
        var random = new SplittableRandom(3);
        ObjectNode request = fleet(LIMITS.units(), 1);
        for (JsonNode node : request.at("/case/units")) {
            int maxMw = 2 * random.nextInt(150, 250);
            ObjectNode unit = ((ObjectNode) node).put("maxMw", maxMw);
            unit.putObject("cost").put("linear", 10);
            unit.putArray("prohibitedZones").addObject().put("fromMw", 100).put("toMw", maxMw);
        }
        request.withObject("/case/units/0")
                .without("prohibitedZones")
                .withObject("/cost")
                .put("linear", 1000);
        request.withObject("/case").put("demandMw", 250 * LIMITS.units() + 1);
        return request;
    }

    /** Equal linear costs under dense ripples leave nothing to prune by, and losses rule the knapsack out. */
    private static ObjectNode denseRipples() {
        var random = new SplittableRandom(4);
        int units = 8;
        ObjectNode request = fleet(units, 1);
        ArrayNode b = request.withObject("/case/losses").putArray("b");
        for (int i = 0; i < units; i++) {
            ArrayNode row = b.addArray();
            for (int j = 0; j < units; j++) {
                row.add(i == j ? 0 : 8e-6 * ((i * j + i + j) % 5) - 6e-6);
            }
            ((ObjectNode) request.at("/case/units/" + i))
                    .put("minMw", 0)
                    .put("maxMw", 100)
                    .putObject("cost")
                    .put("linear", 20)
                    .put("valveAmplitude", 400)
                    .put("valveFrequency", random.nextDouble(5, 6));
        }
        request.withObject("/case").put("demandMw", 405.6);
        return request;
    }

    /** Convex, so that all its points are found in the time. */
    private static ObjectNode front(int units, int periods) {
        ObjectNode request = fleet(units, periods);
        request.at("/case/units")
                .forEach(unit -> unit.withObject("/cost").remove(List.of("valveAmplitude", "valveFrequency")));
        request.withObject("/study").put("objective", "cost-emission").put("frontPoints", LIMITS.frontPoints());
        request.putObject("solver");
        return request;
    }
}
