package dev.windlass.testing;

import dev.windlass.model.CostCurve;
import dev.windlass.model.EmissionCurve;
import dev.windlass.model.ProhibitedZone;
import dev.windlass.model.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Random thermal units, with every awkward feature that a valid request can have. */
public final class RandomUnits {
    private final Random random;

    /** Round figures make ties and degenerate corners common. */
    private final boolean round;

    public RandomUnits(Random random, boolean round) {
        this.random = random;
        this.round = round;
    }

    public List<Unit> units(int count) {
        List<Unit> units = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Unit unit = unit("G" + i);
            if (i > 0 && chance(0.25)) {
                Unit twin = units.get(random.nextInt(i));
                EmissionCurve emission = chance(0.7) ? twin.emission() : unit.emission();
                unit = new Unit(
                        unit.id(),
                        twin.minMw(),
                        twin.maxMw(),
                        twin.rampUpMwPerHour(),
                        twin.rampDownMwPerHour(),
                        twin.initialMw(),
                        twin.cost(),
                        emission,
                        twin.prohibitedZones(),
                        null);
            }
            units.add(unit);
        }
        return units;
    }

    private Unit unit(String id) {
        double min = chance(0.2) ? 0 : chance(0.1) ? figure(-60, -10) : figure(10, 100);
        double max = chance(0.07) ? min : min + figure(30, 250);
        boolean ramps = chance(0.25);
        return new Unit(
                id,
                min,
                max,
                ramps ? figure(0, 120) : null,
                ramps ? figure(0, 120) : null,
                ramps ? figure(min - 5, max + 5) : null,
                cost(min, max),
                emission(),
                zones(min, max),
                null);
    }

    private CostCurve cost(double min, double max) {
        if (max > min && chance(0.2)) {
            List<CostCurve.Point> points = new ArrayList<>();
            int segments = 1 + random.nextInt(4);
            double cost = figure(0, 500);
            for (int k = 0; k <= segments; k++) {
                points.add(new CostCurve.Point(k == segments ? max : min + (max - min) * k / segments, cost));
                cost += figure(-10, 50) * (max - min) / segments;
            }
            return new CostCurve(0, 0, 0, 0, 0, points);
        }
        double quadratic = chance(0.3) ? 0 : chance(0.15) ? -between(0, 0.05) : between(0.0005, 0.08);
        boolean valves = chance(0.5);
        double frequency = chance(0.15) ? between(0.5, 12) : between(0.01, 0.1);
        return new CostCurve(
                figure(-200, 600),
                chance(0.1) ? figure(-20, 0) : figure(10, 40),
                quadratic,
                valves ? figure(10, 400) : 0,
                valves ? frequency : 0,
                null);
    }

    private EmissionCurve emission() {
        if (chance(0.25)) {
            return new EmissionCurve(0, figure(0, 30) / 10, 0, 0, 0);
        }
        double quadratic = chance(0.15) ? -between(0, 0.02) : between(0.002, 0.05);
        double amplitude = chance(0.4) ? 0 : chance(0.2) ? -between(0, 1) : between(0, 1);
        return new EmissionCurve(figure(0, 350), between(-4, 1), quadratic, amplitude, between(-0.01, 0.025));
    }

    private List<ProhibitedZone> zones(double min, double max) {
        List<ProhibitedZone> zones = new ArrayList<>();
        while (max > min && zones.size() < 3 && chance(0.3)) {
            double from = figure(min - 5, max);
            zones.add(new ProhibitedZone(from, from + figure(10, 10 + (max - min) / 4)));
        }
        return zones;
    }

    private double figure(double from, double to) {
        return round ? 10.0 * Math.round(between(from, to) / 10) : between(from, to);
    }

    private double between(double from, double to) {
        return from + (to - from) * random.nextDouble();
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }
}
