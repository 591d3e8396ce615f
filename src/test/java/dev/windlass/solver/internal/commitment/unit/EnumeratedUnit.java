package dev.windlass.solver.internal.commitment.unit;

import dev.windlass.model.CostCurve;
import dev.windlass.model.DispatchCase;
import dev.windlass.model.OperatingRules;
import dev.windlass.model.Series;
import dev.windlass.model.json.Json;
import dev.windlass.solver.Problem;
import dev.windlass.solver.internal.commitment.plant.Fixing;
import dev.windlass.solver.internal.commitment.plant.Plan;
import dev.windlass.solver.internal.commitment.plant.Status;
import dev.windlass.solver.internal.commitment.plant.Tariff;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A random unit whose limits, ramps and knots are whole MW, with its rules written out as the manual states them. Every rule
 * bounds an output or the difference of two, so some best plan is whole too, and trying all whole outputs finds it.
 */
final class EnumeratedUnit {
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final double OFF = Double.NaN;
    private static final double ROUNDING_MW = 1e-9;

    final int periods;
    final double hours;

    private final int minMw;
    private final int maxMw;
    private final double[] costs;
    private final double rise;
    private final double fall;
    private final double maxReserveMw;
    private final double[] availableMw;
    private final double[] requiredMw;
    private final boolean switched;
    private final boolean initiallyOn;
    private final double initialMw;
    private final double initialHours;
    private final double minUpHours;
    private final double minDownHours;
    private final double coldAfterHours;
    private final double hotCost;
    private final double stopCost;
    private final double startLimitMw;
    private final double stopLimitMw;

    EnumeratedUnit(Random random) {
        periods = 1 + random.nextInt(6);
        hours = pick(random, 1, 1, 0.5, 2);
        minMw = (int) pick(random, -2, 0, 1, 3);
        int span = random.nextInt(periods > 4 ? 4 : 7);
        maxMw = minMw + span;
        costs = new double[span + 1];
        costs[0] = random.nextInt(20);
        for (int k = 1, slope = random.nextInt(6); k <= span; k++, slope += 2 * random.nextInt(2)) {
            costs[k] = costs[k - 1] + slope;
        }
        rise = pick(random, NONE, 0, 1, 1, 2, 3);
        fall = pick(random, NONE, 0, 1, 1, 2, 3);
        maxReserveMw = pick(random, rise, rise, 0, 1, 2, 9);
        boolean limited = random.nextInt(3) == 0;
        availableMw = IntStream.range(0, periods)
                .mapToDouble(t -> limited ? pick(random, 0, 99, 99, Math.max(1, minMw + random.nextInt(span + 1))) : 99)
                .toArray();
        requiredMw = IntStream.range(0, periods)
                .mapToDouble(t -> limited && availableMw[t] > 0 && random.nextInt(5) == 0 ? Math.max(0, minMw + 1) : 0)
                .toArray();
        switched = random.nextInt(6) > 0;
        initiallyOn = !switched || random.nextBoolean();
        initialMw = initiallyOn && random.nextInt(4) > 0 ? minMw - 1 + random.nextInt(span + 3) : Double.NaN;
        initialHours = switched ? pick(random, NONE, 0.5, 1, 2) : NONE;
        minUpHours = switched ? pick(random, 0, 1, 1.5, 2, 3) : 0;
        minDownHours = switched ? pick(random, 0, 1, 1.5, 2, 3) : 0;
        coldAfterHours = pick(random, 1, 2, 3);
        hotCost = switched ? pick(random, 0, 2, 7) : 0;
        stopCost = switched ? pick(random, 0, 3) : 0;
        startLimitMw = switched ? minMw + pick(random, NONE, 0, 1, 2) : NONE;
        stopLimitMw = switched ? minMw + pick(random, NONE, 0, 1, 2) : NONE;
    }

    private static double pick(Random random, double... choices) {
        return choices[random.nextInt(choices.length)];
    }

    Problem problem() {
        Map<String, Object> unit = finite(Map.of(
                "minMw",
                (double) minMw,
                "maxMw",
                (double) maxMw,
                "rampUpMwPerHour",
                rise / hours,
                "rampDownMwPerHour",
                fall / hours,
                "initialMw",
                initialMw,
                "maxReserveMw",
                maxReserveMw));
        List<CostCurve.Point> points = IntStream.range(0, costs.length)
                .mapToObj(k -> new CostCurve.Point(minMw + k, costs[k]))
                .toList();
        unit.putAll(Map.of(
                "id", "G", "cost", Map.of("points", points), "availableMw", availableMw, "requiredMw", requiredMw));
        unit.put("emission", Map.of("constant", 1, "linear", 2));
        if (switched) {
            Map<String, Object> rules = finite(Map.of(
                    "initialHours", initialHours,
                    "minUpHours", minUpHours,
                    "minDownHours", minDownHours,
                    "stopCost", stopCost,
                    "startEmission", 5.0,
                    "startLimitMw", startLimitMw,
                    "stopLimitMw", stopLimitMw));
            rules.put("initiallyOn", initiallyOn);
            rules.put(
                    "startCosts",
                    List.of(
                            Map.of("afterHoursOff", 0, "cost", hotCost),
                            Map.of("afterHoursOff", coldAfterHours, "cost", 3 * hotCost)));
            unit.put("commitment", rules);
        }
        Map<String, Object> system =
                Map.of("demandMw", new double[periods], "periodMinutes", (int) (60 * hours), "units", List.of(unit));
        return Problem.of(
                Json.MAPPER.readValue(Json.MAPPER.writeValueAsBytes(system), DispatchCase.class),
                new OperatingRules(Series.of(0), true, true));
    }

    private static Map<String, Object> finite(Map<String, Double> fields) {
        Map<String, Object> given = new HashMap<>(fields);
        given.values().removeIf(value -> !Double.isFinite((Double) value));
        return given;
    }

    /** Half of them have whole prices, which make ties. */
    Tariff randomTariff(Random random) {
        Tariff tariff = new Tariff(1, periods);
        double noise = random.nextInt(2);
        tariff.emission = pick(random, 0, 0, 0.5);
        for (int t = 0; t < periods; t++) {
            tariff.energy[0][t] = hours * (random.nextInt(-5, 20) + noise * random.nextDouble());
            tariff.reserve[t] = hours * pick(random, 0, 1, 4, 15) * (1 + noise * random.nextDouble());
            tariff.emissionRate[t] = pick(random, 0, 0, 1);
            if (random.nextInt(4) == 0) {
                double[] amounts = random.doubles(Status.COUNT, 0, 9).toArray();
                amounts[Status.OFF] = 0;
                tariff.premiums.add(new Tariff.Premium(t, 1, amounts));
            }
        }
        return tariff;
    }

    double leastNetCost(Tariff tariff, Fixing fixing) {
        return least(new double[periods], 0, tariff, fixing);
    }

    private double least(double[] mw, int t, Tariff tariff, Fixing fixing) {
        if (t == periods) {
            return netCost(mw, tariff, fixing);
        }
        double least = NONE;
        for (int output = minMw - 1; output <= maxMw; output++) {
            mw[t] = output < minMw ? OFF : output;
            least = Math.min(least, least(mw, t + 1, tariff, fixing));
        }
        return least;
    }

    double netCost(Plan plan, Tariff tariff, Fixing fixing) {
        return netCost(
                IntStream.range(0, periods)
                        .mapToDouble(t -> plan.on.get(t) ? plan.mw[t] : OFF)
                        .toArray(),
                tariff,
                fixing);
    }

    /** Infinite if the outputs break a rule. */
    private double netCost(double[] mw, Tariff tariff, Fixing fixing) {
        double net = 0;
        boolean wasOn = initiallyOn;
        double since = initialHours;
        double before = initiallyOn ? initialMw - minMw : 0;
        for (int t = 0; t < periods; t++) {
            boolean on = !Double.isNaN(mw[t]);
            boolean out = availableMw[t] == 0;
            boolean starts = on && !wasOn;
            boolean stops = wasOn && !on && !out;
            boolean stopsNext = on && t + 1 < periods && Double.isNaN(mw[t + 1]) && availableMw[t + 1] > 0;
            double above = on ? mw[t] - minMw : 0;
            double change = Double.isNaN(before) || out ? 0 : above - before;
            double ceiling = Math.min(
                    Math.min(maxMw, availableMw[t]),
                    Math.min(starts ? startLimitMw : NONE, stopsNext ? stopLimitMw : NONE));
            if ((out ? on : !on && !switched)
                    || (on ? fixing.off() : fixing.on()).get(t)
                    || (on && (mw[t] > ceiling + ROUNDING_MW || above < -ROUNDING_MW))
                    || (requiredMw[t] > 0 && !(mw[t] >= requiredMw[t] - ROUNDING_MW))
                    || change > rise + ROUNDING_MW
                    || change < -fall - ROUNDING_MW
                    || (starts && since < minDownHours)
                    || (stops && (since < minUpHours || (t == 0 && initialMw > stopLimitMw)))) {
                return NONE;
            }
            if (on) {
                double headroom = Math.min(Math.min(ceiling - mw[t], rise - change), maxReserveMw);
                int status =
                        starts ? (stopsNext ? Status.ONLY : Status.FIRST) : stopsNext ? Status.LAST : Status.RUNNING;
                net += runningNetCost(t, mw[t], headroom, status, tariff);
            }
            net += starts && switched ? hotCost * (since >= coldAfterHours ? 3 : 1) + 5 * tariff.emission : 0;
            net += stops ? stopCost : 0;
            since = hours + (on == wasOn ? since : 0);
            wasOn = on;
            before = above;
        }
        return net;
    }

    private double runningNetCost(int t, double mw, double headroom, int status, Tariff tariff) {
        int knot = (int) Math.round(mw - minMw);
        double net = hours * costs[knot] - tariff.energy[0][t] * mw - tariff.reserve[t] * headroom;
        for (Tariff.Premium premium : tariff.premiums) {
            net -= premium.period == t ? premium.amounts[status] : 0;
        }
        return net + (1 + 2 * mw) * (tariff.emissionRate[t] + hours * tariff.emission);
    }
}
