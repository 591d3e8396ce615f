package dev.windlass.solver.internal.general;

import dev.windlass.model.Request;
import dev.windlass.model.json.Json;
import dev.windlass.model.json.StrictReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;

/** Seeded requests of a few periods, with figures on a coarse grid so that limits tie, and now and then a tiny or a huge unit. */
final class TinyFleet {
    private final Random random;
    private final boolean commitment;
    private final boolean curved;
    private final int periods;

    private TinyFleet(long seed, boolean commitment, boolean curved) {
        random = new Random(seed * 7919 + 1);
        this.commitment = commitment;
        this.curved = curved;
        periods = 1 + random.nextInt(3);
    }

    /** Its last unit, which takes up the balance in {@link GridSearch}, is always on and has no zones. */
    static Request of(long seed, boolean commitment, boolean curved) {
        return StrictReader.DEFAULT.readRequest(
                Json.MAPPER.writeValueAsBytes(new TinyFleet(seed, commitment, curved).request()));
    }

    private Map<String, Object> request() {
        Map<String, Object> dispatchCase = new HashMap<>();
        dispatchCase.put("units", List.of(unit("A", 1), unit("B", pick(1, 1, 1, 0.001)), balancingUnit()));
        dispatchCase.put("demandMw", series(30, 40, 50, 60, 80));
        dispatchCase.put("periodMinutes", pick(60, 60, 30));
        dispatchCase.put("storage", List.of(store()));
        dispatchCase.put("pricePerMwh", series(-5, 20, 40));
        sometimes(0.5, dispatchCase, "reserveMw", series(0, 10, 20));
        sometimes(0.15, dispatchCase, "emissionCapPerHour", pick(25, 40));
        sometimes(0.15, dispatchCase, "emissionCapTotal", periods * pick(15, 30));
        double[][] b = {{3e-4, 5e-5, 0}, {5e-5, 2e-4, 0}, {0, 0, 1e-4}};
        sometimes(curved ? 0.25 : 0, dispatchCase, "losses", Map.of("b", b));
        String objective = List.of("cost", "cost", "cost", "emission", "profit").get(random.nextInt(5));
        Map<String, Object> penalties = Map.of("unservedPerMwh", pick(45, 1e5), "reservePerMwh", pick(15, 300));
        sometimes(objective.equals("cost") ? 0.4 : 0, dispatchCase, "penalties", penalties);
        return Map.of("case", dispatchCase, "study", Map.of("objective", objective), "solver", Map.of("gap", 1e-6));
    }

    private Map<String, Object> unit(String id, double size) {
        double minMw = size * pick(0, 10, 20);
        double maxMw = minMw + size * 20;
        Map<String, Object> unit = new HashMap<>(Map.of("id", id, "minMw", minMw, "maxMw", maxMw));
        Map<String, Object> cost = new HashMap<>(Map.of("constant", pick(0, 100), "linear", pick(-10, 0, 10, 10, 30)));
        sometimes(curved ? 0.7 : 0, cost, "quadratic", pick(0.1, 0.1, -0.05) / size);
        if (curved && random.nextInt(3) == 0) {
            cost.putAll(Map.of("valveAmplitude", 60 * size, "valveFrequency", Math.PI / 10 / size));
        }
        unit.put("cost", cost);
        unit.put(
                "emission",
                Map.of("linear", pick(0, 0.5, 1), "expAmplitude", curved ? pick(0, 1) : 0, "expRate", 0.04));
        sometimes(0.4, unit, "rampUpMwPerHour", size * pick(0, 10, 20));
        sometimes(0.4, unit, "rampDownMwPerHour", size * pick(10, 20));
        sometimes(0.3, unit, "maxReserveMw", size * pick(0, 10));
        sometimes(0.3, unit, "availableMw", series(0, maxMw - 10 * size, maxMw, maxMw));
        boolean freeToRise = !unit.containsKey("availableMw") && !unit.containsKey("rampUpMwPerHour");
        sometimes(freeToRise ? 0.3 : 0, unit, "requiredMw", series(0, minMw + 10 * size));
        sometimes(
                curved ? 0.25 : 0,
                unit,
                "prohibitedZones",
                List.of(Map.of("fromMw", minMw, "toMw", minMw + 10 * size)));
        boolean on = !commitment || random.nextBoolean();
        sometimes(on ? 0.5 : 0, unit, "initialMw", pick(minMw, maxMw));
        if (commitment) {
            unit.put("commitment", switching(on, minMw, size, unit.containsKey("requiredMw")));
        }
        return unit;
    }

    private Map<String, Object> switching(boolean on, double minMw, double size, boolean required) {
        Map<String, Object> rules = new HashMap<>(Map.of("initiallyOn", on));
        sometimes(required ? 0 : 0.5, rules, "initialHours", pick(0, 1));
        sometimes(0.5, rules, "minUpHours", pick(1, 2, 3));
        sometimes(0.5, rules, "minDownHours", pick(1, 2));
        sometimes(0.4, rules, "stopCost", 40);
        sometimes(0.4, rules, "startEmission", 4);
        sometimes(required ? 0 : 0.4, rules, "startLimitMw", minMw + size * pick(0, 10));
        sometimes(0.4, rules, "stopLimitMw", minMw + size * pick(0, 10));
        sometimes(
                0.6,
                rules,
                "startCosts",
                List.of(Map.of("afterHoursOff", 0, "cost", 20), Map.of("afterHoursOff", 2, "cost", 300)));
        return rules;
    }

    private Map<String, Object> balancingUnit() {
        return Map.of(
                "id",
                "C",
                "minMw",
                pick(0, 20),
                "maxMw",
                pick(40, 40, 2000),
                "cost",
                Map.of("linear", pick(-10, 10, 50)),
                "emission",
                Map.of("linear", 0.3));
    }

    private Map<String, Object> store() {
        Map<String, Object> store = new HashMap<>(Map.of(
                "id",
                "S",
                "chargeMw",
                pick(0, 10, 10),
                "dischargeMw",
                10,
                "capacityMwh",
                pick(10, 30),
                "initialMwh",
                10));
        sometimes(0.5, store, "finalMwh", 0);
        sometimes(0.6, store, "chargeEfficiency", 0.5);
        sometimes(0.4, store, "dischargeEfficiency", 0.8);
        sometimes(0.2, store, "lossPerHour", 0.1);
        sometimes(0.3, store, "costPerMwh", 3);
        sometimes(0.2, store, "inflowMw", series(0, 5, 40));
        return store;
    }

    private void sometimes(double probability, Map<String, Object> fields, String name, Object value) {
        if (random.nextDouble() < probability) {
            fields.put(name, value);
        }
    }

    private double pick(double... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private double[] series(double... choices) {
        return DoubleStream.generate(() -> pick(choices)).limit(periods).toArray();
    }
}
