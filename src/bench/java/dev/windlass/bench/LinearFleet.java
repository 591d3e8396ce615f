package dev.windlass.bench;

import dev.windlass.model.OperatingRules;
import dev.windlass.model.Request;
import dev.windlass.model.Series;
import dev.windlass.solver.Problem;
import dev.windlass.testing.Studies;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * Seeded units of 50 to 500 MW with convex piecewise-linear costs, under a daily swing of demand.
 *
 * @param ramp the units' mean ramp in an hour, as a fraction of their capacity
 */
record LinearFleet(int units, int periods, int segments, double ramp) {
    Problem problem() {
        Random random = new Random(1);
        List<String> fleet = new ArrayList<>();
        double capacityMw = 0;
        for (int i = 0; i < units; i++) {
            double maxMw = random.nextDouble(50, 500);
            capacityMw += maxMw;
            fleet.add(
                    "{'id': 'G%s', 'minMw': %s, 'maxMw': %s, 'rampUpMwPerHour': %4$s, 'rampDownMwPerHour': %4$s, 'cost': {'points': %5$s}}"
                            .formatted(
                                    i,
                                    maxMw / 4,
                                    maxMw,
                                    maxMw * ramp * random.nextDouble(0.5, 1.5),
                                    points(maxMw, random)));
        }
        double[] demandMw = new double[periods];
        for (int t = 0; t < periods; t++) {
            demandMw[t] = capacityMw * (random.nextDouble(0.62, 0.63) + 0.17 * Math.sin(t * Math.PI / 12));
        }
        Request request =
                Studies.request("{'case': {'demandMw': %s, 'units': %s}}".formatted(Arrays.toString(demandMw), fleet));
        return Problem.of(request.dispatchCase(), OperatingRules.of(request.study(), Series.of(0)));
    }

    private List<String> points(double maxMw, Random random) {
        List<String> points = new ArrayList<>();
        double stepMw = 0.75 * maxMw / segments;
        double perMwh = random.nextDouble(10, 60);
        double cost = perMwh * maxMw / 4;
        for (int k = 0; k <= segments; k++) {
            points.add("{'mw': %s, 'cost': %s}".formatted(k == segments ? maxMw : maxMw / 4 + k * stepMw, cost));
            cost += perMwh * stepMw;
            perMwh += random.nextDouble(4);
        }
        return points;
    }
}
