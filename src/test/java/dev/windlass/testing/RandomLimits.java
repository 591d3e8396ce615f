package dev.windlass.testing;

import dev.windlass.model.Schedule;
import dev.windlass.model.Series;
import dev.windlass.model.Unit;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Random outages, now and then of all units at once, and floors and ceilings that a schedule keeps, often barely. */
final class RandomLimits {
    private final boolean[][] out;

    /** Null for a case without limits. */
    private final SplittableRandom random;

    private RandomLimits(boolean[][] out, SplittableRandom random) {
        this.out = out;
        this.random = random;
    }

    static RandomLimits none(int units, int periods) {
        return new RandomLimits(new boolean[periods][units], null);
    }

    static RandomLimits of(long seed, int units, int periods) {
        SplittableRandom random = new SplittableRandom(seed).split();
        double share = 0.1 + 0.15 * random.nextInt(3);
        boolean[][] out = new boolean[periods][units];
        for (boolean[] period : out) {
            boolean all = random.nextInt(20) == 0;
            for (int i = 0; i < units; i++) {
                period[i] = all || random.nextDouble() < share;
            }
        }
        return new RandomLimits(out, random);
    }

    boolean out(int t, int i) {
        return out[t][i];
    }

    List<Unit> around(List<Unit> units, List<Schedule.Period> schedule) {
        return random == null
                ? units
                : IntStream.range(0, units.size())
                        .mapToObj(i -> limited(units.get(i), i, schedule))
                        .toList();
    }

    private Unit limited(Unit unit, int i, List<Schedule.Period> schedule) {
        double[] available = new double[out.length];
        double[] required = new double[out.length];
        for (int t = 0; t < out.length; t++) {
            if (!out[t][i]) {
                double mw = schedule.get(t).unitsMw().get(i);
                double ceiling = mw + room();
                available[t] = ceiling > 0 ? ceiling : 1;
                required[t] = Math.max(0, mw - room());
            }
        }
        return new Unit(
                unit.id(),
                unit.minMw(),
                unit.maxMw(),
                unit.rampUpMwPerHour(),
                unit.rampDownMwPerHour(),
                unit.initialMw(),
                unit.cost(),
                unit.emission(),
                unit.prohibitedZones(),
                null,
                Series.of(available),
                Series.of(required),
                null,
                null,
                null);
    }

    /** None, some, which may end in a zone, or more than any unit's range. */
    private double room() {
        return switch (random.nextInt(8)) {
            case 0 -> 0;
            case 1, 2 -> 60 * random.nextDouble();
            default -> 1000;
        };
    }
}
