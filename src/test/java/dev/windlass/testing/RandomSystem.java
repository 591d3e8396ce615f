package dev.windlass.testing;

import dev.windlass.model.Checker;
import dev.windlass.model.DispatchCase;
import dev.windlass.model.Evaluation;
import dev.windlass.model.Losses;
import dev.windlass.model.OperatingRules;
import dev.windlass.model.Schedule;
import dev.windlass.model.Series;
import dev.windlass.model.Unit;
import dev.windlass.model.Vector;
import dev.windlass.model.Violation;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A random case of one period. Its demand and cap are set from a random schedule, so most are feasible, many barely.
 *
 * @param witness that schedule; a zone, a ramp or a lowered cap can make it infeasible
 */
public record RandomSystem(DispatchCase dispatchCase, OperatingRules rules, Schedule witness) {

    public static RandomSystem of(long seed, int unitCount) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        List<Unit> units = new RandomUnits(random, random.nextInt(3) == 0).units(unitCount);
        Losses losses = random.nextBoolean() ? losses(random, unitCount) : null;
        double minutes = random.nextInt(4) == 0 ? 30 : 60;
        int load = random.nextInt(12);
        double[] mw = units.stream()
                .mapToDouble(unit -> output(random, unit, minutes / 60, load))
                .toArray();
        double allowance = random.nextInt(3) == 0 ? 10 + random.nextInt(100) : 0;
        boolean curtailment = random.nextInt(4) > 0;
        double renewable = curtailment ? allowance * random.nextInt(3) / 2 : allowance;
        double lost = losses == null ? 0 : losses.causedMw(Vector.of(mw)) + losses.b00Mw();
        double emission = IntStream.range(0, unitCount)
                .mapToDouble(i -> units.get(i).emissionPerHour(mw[i]))
                .sum();
        double cap = emission - (random.nextInt(3) == 0 ? 0.2 * random.nextDouble() * Math.abs(emission) : 0);
        int capKind = random.nextInt(5);
        DispatchCase dispatchCase = new DispatchCase(
                Series.of(Arrays.stream(mw).sum() + renewable - lost),
                minutes,
                null,
                Series.of(random.nextInt(60) - 5),
                null,
                null,
                capKind == 0 ? Series.of(cap) : null,
                capKind == 1 ? cap * minutes / 60 : null,
                losses,
                null,
                units,
                List.of(),
                List.of());
        Schedule witness = new Schedule(List.of(new Schedule.Period(Vector.of(mw), renewable)));
        return new RandomSystem(dispatchCase, new OperatingRules(Series.of(allowance), curtailment, true), witness);
    }

    public Problem problem() {
        return Problem.of(dispatchCase, rules);
    }

    public List<Violation> violations(Schedule schedule) {
        return Checker.violations(dispatchCase, rules, schedule);
    }

    /** By the model's own evaluator, which shares nothing with the solvers. */
    public double value(Goal goal, Schedule schedule) {
        Evaluation figures = Evaluation.of(dispatchCase, schedule);
        return goal.costWeight() * figures.cost()
                + goal.emissionWeight() * figures.emission()
                - goal.revenueWeight() * figures.revenue();
    }

    /** Loads 0 and 1 put every unit at an end of its window, and 2 and 3 are very low. */
    private static double output(Random random, Unit unit, double hours, int load) {
        Double initial = unit.initialMw();
        double low = initial == null ? unit.minMw() : Math.max(unit.minMw(), initial - unit.largestFallMw(hours));
        double high = initial == null ? unit.maxMw() : Math.min(unit.maxMw(), initial + unit.largestRiseMw(hours));
        double share = load < 2
                ? load
                : load < 4 ? 0.15 * random.nextDouble() : load == 4 ? random.nextInt(3) / 2.0 : random.nextDouble();
        double mw = share == 1 ? high : low + share * (high - low);
        return unit.prohibitedZones().stream()
                .filter(zone -> zone.fromMw() < mw && mw < zone.toMw())
                .mapToDouble(zone -> zone.fromMw() >= low ? zone.fromMw() : zone.toMw())
                .findFirst()
                .orElse(mw);
    }

    /** Positive definite, singular, indefinite or the same for all units. */
    private static Losses losses(Random random, int size) {
        int kind = random.nextInt(5);
        double scale = (random.nextBoolean() ? 3e-4 : 5e-5) / size;
        double[] factor = random.doubles(size, -0.3, 1).toArray();
        double[][] b = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                b[i][j] = scale
                        * switch (kind) {
                            case 0 -> factor[i] * factor[j];
                            case 1 -> 2 * random.nextDouble() - 1;
                            case 2 -> i == j ? 1 : 0.3;
                            default -> factor[i] * factor[j] / 2 + (i == j ? 0.2 + random.nextDouble() : 0);
                        };
            }
        }
        Vector b0 = kind != 2 && random.nextBoolean()
                ? Vector.of(random.doubles(size, -0.02, 0.04).toArray())
                : null;
        return new Losses(
                random.nextInt(10) == 0
                        ? null
                        : Arrays.stream(b).map(Vector::of).toList(),
                b0,
                random.nextInt(3));
    }
}
