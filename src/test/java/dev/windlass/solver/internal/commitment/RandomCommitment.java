package dev.windlass.solver.internal.commitment;

import dev.windlass.model.OperatingRules;
import dev.windlass.model.Request;
import dev.windlass.model.json.Json;
import dev.windlass.model.json.StrictReader;
import dev.windlass.study.internal.AllowanceRules;
import dev.windlass.uncertainty.Allowances;
import java.util.Random;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Small seeded cases with commitment, with every rule of a unit at random, and twins among the units. */
final class RandomCommitment {
    enum Feature {
        CURVED,
        VALVES_AND_ZONES,
        WIND,
        /** Reserve sized by the wind's risk, and a cost on its forecast's error. */
        RISK,
        PENALTIES,
        STORAGE,
        CAPS,
        LINES,
        PROFIT
    }

    final Request request;
    final OperatingRules rules;

    private final Random random;
    private final Set<Feature> features;
    private final int periods;
    private final int buses;
    private final double scale;

    RandomCommitment(long seed, int units, int periods, Set<Feature> features) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        this.features = features;
        this.periods = periods;
        buses = features.contains(Feature.LINES) ? 3 + random.nextInt(3) : 0;
        scale = random.nextInt(4) == 0 ? pick(0.01, 100) : 1;
        ObjectNode root = Json.MAPPER.createObjectNode();
        ObjectNode study = root.putObject("study").put("ramps", true);
        study.put("objective", features.contains(Feature.PROFIT) ? "profit" : "cost");
        fill(root.putObject("case"), study, units);
        request = StrictReader.DEFAULT.readRequest(Json.MAPPER.writeValueAsBytes(root));
        rules = AllowanceRules.of(
                request.dispatchCase(),
                request.study(),
                Allowances.of(request.dispatchCase(), request.study(), () -> false));
    }

    private void fill(ObjectNode system, ObjectNode study, int unitCount) {
        double hours = pick(1, 1, 0.5, 2);
        system.put("periodMinutes", (int) (60 * hours));
        ArrayNode units = system.putArray("units");
        double capacity = 0;
        for (int i = 0; i < unitCount; i++) {
            ObjectNode unit = i > 1 && oneIn(3) ? (ObjectNode) units.get(i - 1).deepCopy() : unit(i == 0);
            units.add(unit.put("id", "G" + i));
            capacity += unit.get("maxMw").asDouble();
        }
        double total = capacity;
        series(system, "demandMw", t -> total * random.nextDouble(0.3, 0.65));
        if (!oneIn(3)) {
            series(system, "reserveMw", t -> oneIn(5) ? 0 : total * random.nextDouble(0.12));
        }
        if (features.contains(Feature.PROFIT)) {
            series(system, "pricePerMwh", t -> random.nextDouble(-5, 60));
        } else if (features.contains(Feature.PENALTIES)) {
            ObjectNode penalties = system.putObject("penalties");
            penalties.put("unservedPerMwh", pick(45, 300, 1e5)).put("reservePerMwh", pick(3, 100));
            if (buses > 0) {
                penalties.put("overloadPerMwh", pick(5, 1000));
            }
        }
        if (features.contains(Feature.WIND)) {
            study.put("renewables", "expected").put("curtailment", !oneIn(3));
            if (features.contains(Feature.RISK)) {
                study.put("uncoveredProbability", pick(0.1, 0.3));
                system.putObject("renewableCosts")
                        .put("shortfallPerMwh", pick(0, 80))
                        .put("surplusPerMwh", pick(0, 5));
            }
            ObjectNode farm = atBus(system.putArray("windFarms").addObject().put("id", "W"));
            farm.put("ratedMw", 0.4 * total)
                    .put("cutInMps", 3)
                    .put("ratedMps", 12)
                    .put("cutOutMps", 25);
            series(farm.put("weibullShape", 2), "weibullScaleMps", t -> random.nextDouble(3, 12));
            ObjectNode sun =
                    atBus(units.addObject().put("id", "sun").put("minMw", 0).put("maxMw", total));
            sun.put("maxReserveMw", 0).putObject("cost");
            series(sun, "availableMw", t -> oneIn(3) ? 0 : total * random.nextDouble(0.3));
        }
        for (int k = 0; features.contains(Feature.STORAGE) && k < (oneIn(2) ? 1 : 2); k++) {
            store(atBus(system.withArrayProperty("storage").addObject().put("id", "S" + k)), total);
        }
        if (features.contains(Feature.CAPS)) {
            if (oneIn(2)) {
                series(system, "emissionCapPerHour", t -> total * random.nextDouble(0.42, 0.7));
            }
            system.put("emissionCapTotal", total * periods * hours * random.nextDouble(0.28, 0.45));
        }
        if (buses > 0) {
            study.put("contingencies", oneIn(3) ? "lines" : "none");
            network(system.putObject("network"), total);
        }
    }

    private ObjectNode unit(boolean flexible) {
        ObjectNode unit = atBus(Json.MAPPER.createObjectNode());
        double min = flexible ? pick(0, 0, -10) * scale : scale * random.nextInt(5, 50);
        double span = scale * (flexible ? 120 : oneIn(12) ? 0 : random.nextInt(20, 120));
        unit.put("minMw", min).put("maxMw", min + span);
        curves(unit, min, span, flexible ? 50 : random.nextInt(10, 45));
        if (!flexible && oneIn(2)) {
            unit.put("rampUpMwPerHour", span * random.nextDouble(0.2, 1.1));
            unit.put("rampDownMwPerHour", span * random.nextDouble(0.2, 1.1));
        }
        if (oneIn(3)) {
            unit.put("maxReserveMw", span * pick(0, 0.2, 1));
        }
        boolean on = flexible || oneIn(2);
        if (!flexible && oneIn(4)) {
            series(unit, "availableMw", t -> oneIn(5) ? 0 : min + span * pick(1, 1, 0.6));
        } else if (!flexible && on && oneIn(4)) {
            series(unit, "requiredMw", t -> oneIn(4) ? min + span * pick(0, 0.1) : 0);
        }
        if (on && !oneIn(3)) {
            unit.put("initialMw", min + span * random.nextDouble());
        }
        if (!flexible) {
            commitment(unit.putObject("commitment").put("initiallyOn", on), min, span);
        }
        return unit;
    }

    private void curves(ObjectNode unit, double min, double span, double price) {
        ObjectNode cost = unit.putObject("cost")
                .put("constant", scale * random.nextInt(300))
                .put("linear", price);
        ObjectNode emission = unit.putObject("emission").put("constant", scale * random.nextInt(5));
        emission.put("linear", random.nextDouble(0.2, 1));
        if (features.contains(Feature.CURVED)) {
            cost.put("quadratic", random.nextDouble(0.05) / scale);
            emission.put("quadratic", random.nextDouble(0.001) / scale);
            emission.put("expAmplitude", 0.1 * scale).put("expRate", 0.02 / scale);
        }
        if (features.contains(Feature.VALVES_AND_ZONES) && span > 0) {
            if (oneIn(2)) {
                cost.put("valveAmplitude", 60 * scale).put("valveFrequency", 0.07 / scale);
            } else {
                unit.putArray("prohibitedZones")
                        .addObject()
                        .put("fromMw", min + 0.3 * span)
                        .put("toMw", min + 0.45 * span);
            }
        }
    }

    private void commitment(ObjectNode rules, double min, double span) {
        rules.put("minUpHours", pick(0, 1, 2, 3.5)).put("minDownHours", pick(0, 1, 2, 3));
        rules.put("stopCost", scale * pick(0, 40)).put("startEmission", scale * pick(0, 10));
        double hot = scale * random.nextInt(400);
        ArrayNode tiers = rules.putArray("startCosts");
        tiers.addObject().put("afterHoursOff", 0).put("cost", hot);
        tiers.addObject().put("afterHoursOff", pick(2, 3, 5)).put("cost", hot * pick(1, 3));
        if (oneIn(2)) {
            rules.put("initialHours", pick(0.5, 1, 2, 4));
        }
        if (oneIn(2)) {
            rules.put("startLimitMw", min + span * pick(0, 0.3, 0.9));
        }
        if (oneIn(2)) {
            rules.put("stopLimitMw", min + span * pick(0, 0.3, 0.9));
        }
    }

    private void store(ObjectNode store, double total) {
        double capacity = total * random.nextDouble(0.05, 0.4);
        store.put("chargeMw", total * random.nextDouble(0.15)).put("dischargeMw", total * random.nextDouble(0.15));
        store.put("capacityMwh", capacity)
                .put("minMwh", capacity * pick(0, 0.1))
                .put("initialMwh", capacity * pick(0.1, 0.5, 1));
        store.put("finalMwh", capacity * pick(0, 0.3))
                .put("lossPerHour", pick(0, 0.02))
                .put("costPerMwh", pick(0, 2));
        store.put("chargeEfficiency", pick(1, 0.8)).put("dischargeEfficiency", pick(1, 0.9));
        if (oneIn(3)) {
            series(store, "inflowMw", t -> total * random.nextDouble(0.05));
        }
        if (oneIn(3)) {
            store.put("maxReserveMw", total * pick(0, 0.03));
        }
    }

    /** A ring with one chord, and perhaps a link. */
    private void network(ObjectNode network, double total) {
        for (int bus = 0; bus < buses; bus++) {
            network.withArrayProperty("buses")
                    .addObject()
                    .put("id", "B" + bus)
                    .put("demandShare", bus == 0 ? 1 : pick(0, 1, 2));
        }
        for (int k = 0; k <= buses; k++) {
            ObjectNode line = network.withArrayProperty("lines").addObject().put("id", "L" + k);
            line.put("from", "B" + k % buses).put("to", "B" + (k < buses ? (k + 1) % buses : 2));
            double limit = total * random.nextDouble(0.1, 0.4);
            line.put("reactancePu", random.nextDouble(0.05, 0.3) / scale).put("shiftDegrees", pick(0, 0, 1));
            line.put("limitMw", limit).put("emergencyLimitMw", 1.5 * limit);
        }
        if (oneIn(2)) {
            ObjectNode link = network.putArray("links")
                    .addObject()
                    .put("id", "DC")
                    .put("from", "B1")
                    .put("to", "B0");
            link.put("minMw", -0.05 * total).put("maxMw", 0.03 * total);
        }
    }

    private ObjectNode atBus(ObjectNode plant) {
        return buses == 0 ? plant : plant.put("bus", "B" + random.nextInt(buses));
    }

    private void series(ObjectNode parent, String field, IntToDoubleFunction value) {
        IntStream.range(0, periods).mapToDouble(value).forEach(parent.putArray(field)::add);
    }

    private boolean oneIn(int count) {
        return random.nextInt(count) == 0;
    }

    private double pick(double... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
