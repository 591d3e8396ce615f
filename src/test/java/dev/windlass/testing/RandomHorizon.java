package dev.windlass.testing;

import dev.windlass.model.Checker;
import dev.windlass.model.CostCurve;
import dev.windlass.model.DispatchCase;
import dev.windlass.model.EmissionCurve;
import dev.windlass.model.Losses;
import dev.windlass.model.OperatingRules;
import dev.windlass.model.ProhibitedZone;
import dev.windlass.model.Schedule;
import dev.windlass.model.Series;
import dev.windlass.model.Unit;
import dev.windlass.model.Vector;
import dev.windlass.model.Violation;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/**
 * A random case of several periods. Demand and caps are set from a random schedule that likes limits and full ramps, so
 * the case is feasible, often barely, unless it is strained afterwards.
 */
public record RandomHorizon(DispatchCase dispatchCase, OperatingRules rules, Schedule witness) {

    public enum Kind {
        /** Every feature. */
        ANY,
        /** Convex curves and no zones or losses. */
        CONVEX,
        /** No ramps and no total cap. */
        UNCOUPLED,
        /** Like {@link #ANY}, with some demands and caps pushed away from the witness. */
        STRAINED
    }

    public static RandomHorizon of(long seed, int unitCount, int periods, Kind kind) {
        return of(seed, unitCount, periods, kind, RandomLimits.none(unitCount, periods));
    }

    /** Also with outages, floors and ceilings, which the witness keeps. */
    public static RandomHorizon withLimits(long seed, int unitCount, int periods, Kind kind) {
        return of(seed, unitCount, periods, kind, RandomLimits.of(seed, unitCount, periods));
    }

    private static RandomHorizon of(long seed, int unitCount, int periods, Kind kind, RandomLimits limits) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        double hours = random.nextInt(4) == 0 ? 0.25 : 1;
        DispatchCase single = RandomSystem.of(seed, unitCount).dispatchCase();
        List<Unit> units = single.units().stream()
                .map(unit -> vary(unit, random, hours, kind))
                .toList();
        Losses losses = kind == Kind.CONVEX ? null : single.losses();
        boolean curtailment = random.nextInt(4) > 0;
        double[] allowance =
                random.nextInt(3) == 0 ? random.doubles(periods, 0, 80).toArray() : new double[periods];
        double[] demand = new double[periods];
        double[] emission = new double[periods];
        List<Schedule.Period> witness = new ArrayList<>();
        for (int t = 0; t < periods; t++) {
            double[] mw = new double[unitCount];
            int mood = random.nextInt(8);
            for (int i = 0; i < unitCount; i++) {
                if (limits.out(t, i)) {
                    continue;
                }
                Double before = t == 0
                        ? units.get(i).initialMw()
                        : Double.valueOf(
                                limits.out(t - 1, i)
                                        ? units.get(i).minMw()
                                        : witness.get(t - 1).unitsMw().get(i));
                mw[i] = output(units.get(i), before, hours, mood < 2 ? mood : random.nextInt(6), random);
                emission[t] += units.get(i).emissionPerHour(mw[i]);
            }
            double renewable = curtailment ? allowance[t] * random.nextInt(3) / 2 : allowance[t];
            demand[t] = Arrays.stream(mw).sum()
                    + renewable
                    - (losses == null ? 0 : losses.causedMw(Vector.of(mw)) + losses.b00Mw());
            witness.add(new Schedule.Period(Vector.of(mw), renewable));
            if (kind == Kind.STRAINED && random.nextInt(periods) == 0) {
                demand[t] += 30 * random.nextGaussian();
                emission[t] -= 0.1 * random.nextDouble() * Math.abs(emission[t]);
            }
        }
        DispatchCase dispatchCase = new DispatchCase(
                Series.of(demand),
                60 * hours,
                null,
                Series.of(random.doubles(periods, -5, 60).toArray()),
                null,
                null,
                random.nextInt(4) == 0 ? Series.of(emission) : null,
                random.nextInt(4) == 0 && kind != Kind.UNCOUPLED
                        ? hours * Arrays.stream(emission).sum()
                        : null,
                losses,
                null,
                limits.around(units, witness),
                List.of(),
                List.of());
        return new RandomHorizon(
                dispatchCase,
                new OperatingRules(Series.of(allowance), curtailment, kind != Kind.UNCOUPLED),
                new Schedule(witness));
    }

    public Problem problem() {
        return Problem.of(dispatchCase, rules);
    }

    public List<Violation> violations(Schedule schedule) {
        return Checker.violations(dispatchCase, rules, schedule);
    }

    /** By the model's own evaluator, which shares nothing with the solvers. */
    public double value(Goal goal, Schedule schedule) {
        return new RandomSystem(dispatchCase, rules, witness).value(goal, schedule);
    }

    private static Unit vary(Unit unit, Random random, double hours, Kind kind) {
        Double up = ramp(random, hours);
        Double down = random.nextBoolean() ? up : ramp(random, hours);
        boolean convex = kind == Kind.CONVEX;
        List<ProhibitedZone> zones = convex
                ? List.of()
                : unit.prohibitedZones().stream()
                        .filter(zone -> zone.fromMw() >= unit.minMw())
                        .toList();
        Unit varied = new Unit(
                unit.id(),
                unit.minMw(),
                unit.maxMw(),
                up,
                down,
                null,
                convex ? convexCost(unit, random) : unit.cost(),
                convex ? convexEmission(unit.emission()) : unit.emission(),
                zones,
                null);
        Double initial = random.nextInt(3) == 0 ? output(varied, null, hours, random.nextInt(6), random) : null;
        return new Unit(
                unit.id(),
                unit.minMw(),
                unit.maxMw(),
                up,
                down,
                initial,
                varied.cost(),
                varied.emission(),
                zones,
                null);
    }

    private static Double ramp(Random random, double hours) {
        return switch (random.nextInt(12)) {
            case 0, 1 -> null;
            case 2 -> 0.0;
            case 3 -> 2 * random.nextDouble() / hours;
            default -> 10 * (1 + random.nextInt(7)) / hours;
        };
    }

    private static CostCurve convexCost(Unit unit, Random random) {
        CostCurve cost = unit.cost();
        if (cost.points() == null) {
            return new CostCurve(cost.constant(), cost.linear(), Math.abs(cost.quadratic()), 0, 0, null);
        }
        double curvature = 0.1 * random.nextDouble();
        List<CostCurve.Point> points = cost.points().stream()
                .map(point -> new CostCurve.Point(point.mw(), (20 + curvature * point.mw()) * point.mw()))
                .toList();
        return new CostCurve(0, 0, 0, 0, 0, points);
    }

    private static EmissionCurve convexEmission(EmissionCurve curve) {
        return new EmissionCurve(
                curve.constant(),
                curve.linear(),
                Math.abs(curve.quadratic()),
                Math.abs(curve.expAmplitude()),
                curve.expRate());
    }

    /** Mood 0 is the bottom of the ramp window and 1 its top. */
    private static double output(Unit unit, Double before, double hours, int mood, Random random) {
        double low = before == null ? unit.minMw() : Math.max(unit.minMw(), before - unit.largestFallMw(hours));
        double high = before == null ? unit.maxMw() : Math.min(unit.maxMw(), before + unit.largestRiseMw(hours));
        double mw = mood == 0 ? low : mood == 1 ? high : low + random.nextDouble() * (high - low);
        boolean prohibited = unit.prohibitedZones().stream().anyMatch(zone -> zone.fromMw() < mw && mw < zone.toMw());
        return !prohibited ? mw : before == null ? unit.minMw() : before;
    }
}
