package dev.windlass.solver.papers;

import dev.windlass.model.Checker;
import dev.windlass.model.CostCurve;
import dev.windlass.model.DispatchCase;
import dev.windlass.model.EmissionCurve;
import dev.windlass.model.Losses;
import dev.windlass.model.OperatingRules;
import dev.windlass.model.ProhibitedZone;
import dev.windlass.model.Series;
import dev.windlass.model.Unit;
import dev.windlass.model.Vector;
import dev.windlass.model.Violation;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.LossModel;
import dev.windlass.solver.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A random case built around a known feasible schedule, with ramps, zones and caps that fit it closely. */
public record Planted(DispatchCase dispatchCase, OperatingRules rules, Dispatch schedule) {

    /** @param slack how much looser the ramps and caps are than the schedule needs: 0 for not at all */
    public static Planted of(long seed, int units, int periods, double slack) {
        SplittableRandom random = new SplittableRandom(seed);
        double hours = random.nextBoolean() ? 1 : 0.25;
        Dispatch schedule = new Dispatch(periods, units);
        double[] trend = random.doubles(periods, -2, 2).toArray();
        List<Unit> fleet = IntStream.range(0, units)
                .mapToObj(i -> unit(i, schedule, trend, hours, slack, random))
                .toList();
        Losses losses = random.nextBoolean() ? losses(units, random) : null;
        double[] allowance = random.doubles(periods, 0, random.nextBoolean() ? 30 : Double.MIN_VALUE)
                .toArray();
        double[] demand = new double[periods];
        double[] emission = new double[periods];
        for (int t = 0; t < periods; t++) {
            double[] mw = schedule.unitsMw(t);
            schedule.renewableMw()[t] = allowance[t];
            demand[t] = LossModel.of(losses, units).deliveredMw(mw) + allowance[t];
            emission[t] = (1 + slack / 10)
                    * IntStream.range(0, units)
                            .mapToDouble(i -> fleet.get(i).emissionPerHour(mw[i]))
                            .sum();
        }
        DispatchCase dispatchCase = new DispatchCase(
                Series.of(demand),
                60 * hours,
                null,
                Series.of(random.doubles(periods, 20, 90).toArray()),
                null,
                null,
                random.nextInt(3) == 0 ? Series.of(emission) : null,
                random.nextInt(3) == 0 ? hours * Arrays.stream(emission).sum() : null,
                losses,
                null,
                fleet,
                List.of(),
                List.of());
        return new Planted(
                dispatchCase, new OperatingRules(Series.of(allowance), random.nextBoolean(), true), schedule);
    }

    public Problem problem() {
        return Problem.of(dispatchCase, rules);
    }

    public List<Violation> violations(Dispatch dispatch) {
        return Checker.violations(dispatchCase, rules, dispatch.toSchedule());
    }

    /** Follows a common trend, often at its full ramp, so that the demand swings about as fast as the fleet can. */
    private static Unit unit(
            int i, Dispatch schedule, double[] trend, double hours, double slack, SplittableRandom random) {
        double minMw = random.nextDouble(0, 80);
        double maxMw = minMw + (random.nextInt(15) == 0 ? 0 : random.nextDouble(20, 300));
        double rampMw = random.nextInt(15) == 0 ? 0 : random.nextDouble(0.03, 0.3) * (maxMw - minMw);
        double initialMw = minMw + random.nextDouble() * (maxMw - minMw);
        double mw = initialMw;
        for (int t = 0; t < trend.length; t++) {
            mw += rampMw * Math.max(-1, Math.min(1, trend[t] + random.nextDouble(-0.5, 0.5)));
            mw = Math.max(minMw, Math.min(maxMw, mw));
            schedule.unitsMw(t)[i] = mw;
        }
        List<ProhibitedZone> zones = new ArrayList<>();
        for (int attempt = random.nextInt(4); attempt > 0; attempt--) {
            double fromMw = minMw + random.nextDouble(-0.05, 1) * (maxMw - minMw);
            double toMw = fromMw + random.nextDouble(1, 20);
            if (IntStream.range(0, trend.length)
                    .mapToDouble(t -> schedule.unitsMw(t)[i])
                    .noneMatch(at -> at > fromMw && at < toMw)) {
                zones.add(new ProhibitedZone(fromMw, toMw));
            }
        }
        Double ramp = random.nextInt(10) == 0 ? null : rampMw * (1 + slack) / hours;
        CostCurve cost = new CostCurve(
                100, random.nextDouble(10, 40), random.nextDouble(0, 0.05), random.nextBoolean() ? 150 : 0, 0.06, null);
        EmissionCurve emission = random.nextInt(4) == 0
                ? new EmissionCurve(0, random.nextDouble(0, 3), 0, 0, 0)
                : new EmissionCurve(100, random.nextDouble(-1, 1), random.nextDouble(0.005, 0.03), 0.5, 0.01);
        return new Unit(
                "G" + i,
                minMw,
                maxMw,
                ramp,
                ramp,
                random.nextBoolean() ? initialMw : null,
                cost,
                emission,
                zones,
                null);
    }

    private static Losses losses(int units, SplittableRandom random) {
        double[] reach = random.doubles(units, 0, 0.01 / Math.sqrt(units)).toArray();
        List<Vector> b = IntStream.range(0, units)
                .mapToObj(i -> Vector.of(IntStream.range(0, units)
                        .mapToDouble(j -> reach[i] * reach[j] + (i == j ? 4e-5 : 0))
                        .toArray()))
                .toList();
        return new Losses(b, Vector.of(random.doubles(units, -0.002, 0.002).toArray()), 0.5);
    }
}
