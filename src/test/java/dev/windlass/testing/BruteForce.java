package dev.windlass.testing;

import dev.windlass.model.CostCurve;
import dev.windlass.model.DispatchCase;
import dev.windlass.model.Evaluation;
import dev.windlass.model.Losses;
import dev.windlass.model.Schedule;
import dev.windlass.model.Unit;
import dev.windlass.model.Vector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Lists feasible schedules of a small system from the model alone. Each source in turn closes the balance, while the
 * others run over a grid and their corners.
 */
public final class BruteForce {
    private static final int MOST_VALVE_POINTS = 12;

    private final RandomSystem system;
    private final DispatchCase source;
    private final int units;
    private final double[] low;
    private final double[] high;
    private final double[][] candidates;

    private BruteForce(RandomSystem system, int gridPoints) {
        this.system = system;
        source = system.dispatchCase();
        units = source.units().size();
        low = new double[units + 1];
        high = new double[units + 1];
        candidates = new double[units + 1][];
        for (int i = 0; i < units; i++) {
            Unit unit = source.units().get(i);
            Double initial = unit.initialMw();
            low[i] = initial == null
                    ? unit.minMw()
                    : Math.max(unit.minMw(), initial - unit.largestFallMw(source.periodHours()));
            high[i] = initial == null
                    ? unit.maxMw()
                    : Math.min(unit.maxMw(), initial + unit.largestRiseMw(source.periodHours()));
            candidates[i] = candidates(i, gridPoints, corners(unit));
        }
        low[units] = system.rules().leastRenewableMw(0);
        high[units] = system.rules().allowanceMw().at(0);
        candidates[units] = candidates(units, 2, DoubleStream.empty());
    }

    /** They keep the limits, zones, ramps and caps with no tolerance. */
    public static List<Schedule> schedules(RandomSystem system, int gridPoints) {
        BruteForce search = new BruteForce(system, gridPoints);
        List<Schedule> found = new ArrayList<>();
        for (int closer = 0; closer <= search.units; closer++) {
            search.enumerate(new double[search.units + 1], 0, closer, found::add);
        }
        return found;
    }

    private static DoubleStream corners(Unit unit) {
        CostCurve cost = unit.cost();
        DoubleStream kinks = cost.points() != null
                ? cost.points().stream().mapToDouble(CostCurve.Point::mw)
                : IntStream.rangeClosed(1, MOST_VALVE_POINTS)
                        .mapToDouble(k -> unit.minMw() + k * Math.PI / cost.valveFrequency());
        return DoubleStream.concat(
                kinks, unit.prohibitedZones().stream().flatMapToDouble(z -> DoubleStream.of(z.fromMw(), z.toMw())));
    }

    private double[] candidates(int i, int gridPoints, DoubleStream corners) {
        DoubleStream grid = IntStream.rangeClosed(0, gridPoints)
                .mapToDouble(k -> k == gridPoints ? high[i] : low[i] + (high[i] - low[i]) * k / gridPoints);
        return DoubleStream.concat(grid, corners)
                .filter(mw -> allowed(i, mw))
                .distinct()
                .toArray();
    }

    private boolean allowed(int i, double mw) {
        return mw >= low[i]
                && mw <= high[i]
                && (i == units
                        || source.units().get(i).prohibitedZones().stream()
                                .noneMatch(z -> z.fromMw() < mw && mw < z.toMw()));
    }

    private void enumerate(double[] mw, int next, int closer, Consumer<Schedule> sink) {
        if (next > units) {
            close(mw, closer, sink);
        } else if (next == closer) {
            enumerate(mw, next + 1, closer, sink);
        } else {
            for (double output : candidates[next]) {
                mw[next] = output;
                enumerate(mw, next + 1, closer, sink);
            }
        }
    }

    /** Incremental losses are below 1, so adding the shortfall again and again converges. */
    private void close(double[] mw, int closer, Consumer<Schedule> sink) {
        Losses losses = source.losses();
        mw[closer] = low[closer];
        double shortfall = 1;
        for (int step = 0; step < 60 && Math.abs(shortfall) > 1e-12; step++) {
            double lost = losses == null ? 0 : losses.causedMw(Vector.of(Arrays.copyOf(mw, units))) + losses.b00Mw();
            shortfall = source.demandMw().at(0) + lost - Arrays.stream(mw).sum();
            mw[closer] += shortfall;
        }
        if (Math.abs(shortfall) > 1e-12 || !allowed(closer, mw[closer])) {
            return;
        }
        Schedule schedule = new Schedule(List.of(new Schedule.Period(Vector.of(Arrays.copyOf(mw, units)), mw[units])));
        double emission = Evaluation.of(source, schedule).emission();
        boolean withinTotal = source.emissionCapTotal() == null || emission <= source.emissionCapTotal();
        boolean withinHourly = source.emissionCapPerHour() == null
                || emission / source.periodHours()
                        <= source.emissionCapPerHour().at(0);
        if (withinTotal && withinHourly && system.violations(schedule).isEmpty()) {
            sink.accept(schedule);
        }
    }
}
