package dev.windlass.solver.internal.commitment;

import dev.windlass.model.Request;
import dev.windlass.model.json.Json;
import dev.windlass.model.json.StrictReader;
import java.util.List;
import java.util.Random;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** A made-up utility of any size, hour by hour from a Monday: no two units alike, with wind, weekends and reserve. */
public final class SeededFleet {
    private static final double PEAK_SHARE_OF_CAPACITY = 0.78;
    private static final double RESERVE_SHARE = 0.04;

    /** Sizes and prices vary by a third around these. Ramps and minimums are shares of the size. */
    private record Technology(
            double mw, double minShare, double price, double rampShare, int hours, double startPerMw) {}

    private static final Technology BASE = new Technology(500, 0.5, 14, 0.2, 24, 120);
    private static final Technology STEAM = new Technology(220, 0.4, 26, 0.25, 8, 70);
    private static final Technology COMBINED_CYCLE = new Technology(280, 0.45, 32, 0.4, 5, 45);
    private static final Technology TURBINE = new Technology(60, 0.35, 62, 1, 1, 20);
    private static final List<Technology> OF_TEN_UNITS = List.of(
            BASE, STEAM, TURBINE, COMBINED_CYCLE, TURBINE, STEAM, TURBINE, COMBINED_CYCLE, TURBINE, COMBINED_CYCLE);

    private SeededFleet() {}

    public static Request request(int units, int hours, long seed) {
        return StrictReader.DEFAULT.readRequest(Json.MAPPER.writeValueAsBytes(json(units, hours, seed)));
    }

    public static ObjectNode json(int units, int hours, long seed) {
        Random random = new Random(seed);
        ObjectNode request = Json.MAPPER.createObjectNode();
        ObjectNode system = request.putObject("case");
        ArrayNode fleet = system.putArray("units");
        double capacityMw = 0;
        for (int i = 0; i < units; i++) {
            capacityMw += describe(fleet.addObject().put("id", "G" + i), OF_TEN_UNITS.get(i % 10), random);
        }
        ObjectNode wind = fleet.addObject().put("id", "wind").put("minMw", 0).put("maxMw", 0.2 * capacityMw);
        wind.put("maxReserveMw", 0).putObject("cost");
        double windShare = 0.4;
        for (int t = 0; t < hours; t++) {
            double daily = 0.79 - 0.17 * Math.cos(Math.PI * (t - 4) / 12) - 0.06 * Math.cos(Math.PI * (t - 3) / 6);
            double weekly = t / 24 % 7 < 5 ? 1 : 0.87;
            double demandMw = PEAK_SHARE_OF_CAPACITY * capacityMw * daily * weekly * random.nextDouble(0.99, 1.01);
            windShare = Math.max(0.02, Math.min(1, windShare + 0.06 * random.nextGaussian()));
            system.withArrayProperty("demandMw").add(demandMw);
            system.withArrayProperty("reserveMw").add(RESERVE_SHARE * demandMw);
            wind.withArrayProperty("availableMw").add(0.2 * capacityMw * windShare);
        }
        return request;
    }

    /** Returns the unit's capacity. */
    private static double describe(ObjectNode unit, Technology technology, Random random) {
        double maxMw = vary(technology.mw, random);
        double minMw = technology.minShare * maxMw;
        double price = vary(technology.price, random);
        double rampMw = technology.rampShare * maxMw;
        unit.put("minMw", minMw)
                .put("maxMw", maxMw)
                .put("rampUpMwPerHour", rampMw)
                .put("rampDownMwPerHour", rampMw);
        ArrayNode points = unit.putObject("cost").putArray("points");
        double cost = 1.25 * price * minMw;
        for (int k = 0; k <= 3; k++) {
            points.addObject()
                    .put("mw", k == 3 ? maxMw : minMw + k * (maxMw - minMw) / 3)
                    .put("cost", cost);
            cost += price * (0.85 + 0.1 * k) * (maxMw - minMw) / 3;
        }
        unit.putObject("emission").put("linear", vary(technology.hours > 5 ? 0.9 : 0.45, random));
        boolean on = price < 33;
        if (on) {
            unit.put("initialMw", (minMw + maxMw) / 2);
        }
        ObjectNode rules =
                unit.putObject("commitment").put("initiallyOn", on).put("initialHours", 1 + random.nextInt(48));
        rules.put("minUpHours", technology.hours + random.nextInt(2)).put("minDownHours", technology.hours);
        rules.put("startLimitMw", minMw + rampMw / 2).put("stopLimitMw", minMw + rampMw / 2);
        double hot = vary(technology.startPerMw, random) * maxMw;
        ArrayNode tiers = rules.putArray("startCosts");
        tiers.addObject().put("afterHoursOff", 0).put("cost", hot);
        tiers.addObject().put("afterHoursOff", 2 * technology.hours + 2).put("cost", 1.6 * hot);
        return maxMw;
    }

    private static double vary(double typical, Random random) {
        return typical * random.nextDouble(2 / 3.0, 4 / 3.0);
    }
}
